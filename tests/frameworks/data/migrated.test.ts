// ORMs whose models leave their columns to a schema or to migrations.
import { testEntities } from '../../support/entities.js';

const RAILS = {
  'app/models/application_record.rb':
    'class ApplicationRecord < ActiveRecord::Base\n  primary_abstract_class\nend\n',
  'app/models/concerns/owned.rb': `module Owned
  included do
    belongs_to :owner, class_name: "Person"
  end
end`,
  'app/models/person.rb': 'class Person < ApplicationRecord\n  has_many :boats\nend\n',
  'app/models/boat.rb': 'class Boat < ApplicationRecord\n  include Owned\nend\n',
  'app/models/yacht.rb': 'class Yacht < Boat\nend\n',
  'app/models/search.rb': 'class Search\n  include ActiveModel::Model\nend\n',
};
const MODELS = [
  'Boat boats(id owner_id) owner:many-to-one:Person',
  'Person people(id name) boats:one-to-many:Boat',
  'Yacht<Boat boats()',
];

testEntities(
  'ActiveRecord takes its columns from schema.rb, and none from old migrations',
  {
    ...RAILS,
    '.gitattributes': 'db/schema.rb linguist-generated\n',
    'db/schema.rb': `ActiveRecord::Schema[7.1].define(version: 2) do
  create_table "people" do |t|
    t.string "name", default: "hunter2"
    t.index ["name"]
  end
  create_table("boats") { |t| t.bigint "owner_id" }
  create_table("visits", id: false) { |t| t.bigint "boat_id" }
  add_foreign_key "visits", "boats"
end`,
    'db/migrate/1_old.rb': `class Old < ActiveRecord::Migration[7.1]
  class Raft < ActiveRecord::Base; end
  def change = create_table(:rafts)
end`,
  },
  [...MODELS, 'visits visits(boat_id) boat_id:many-to-one:Boat'],
);

testEntities(
  'or from structure.sql',
  {
    ...RAILS,
    'db/structure.sql': `CREATE TABLE public.people (id bigint, name character varying);
      CREATE TABLE public.boats (id bigint, owner_id bigint); CREATE TABLE public.schema_migrations (version text);`,
  },
  MODELS,
);

testEntities(
  'or, with no dump, from the migrations',
  {
    ...RAILS,
    'db/migrate/9_start.rb': `class Start < ActiveRecord::Migration[7.1]
  def up
    create_table(:people) { |t| t.string :nick, :age }
    create_table :boats
  end
  def down
    drop_table :people
  end
end`,
    'db/migrate/10_more.rb': `class More < ActiveRecord::Migration[7.1]
  def change
    add_reference :boats, :owner
    rename_column :people, :nick, :name
    remove_column :people, :age, :string
  end
end`,
  },
  MODELS,
);

const migration = (up: string, down = '') => `<?php
return new class extends Migration {
  public function up() { ${up} }
  public function down() { ${down} }
};`;

testEntities(
  'Eloquent takes its columns from the migrations',
  {
    'app/Models/Model.php': `<?php namespace App\\Models;
      use Illuminate\\Database\\Eloquent\\Model as Eloquent;
      class Model extends Eloquent {}`,
    'app/Models/Owned.php': `<?php namespace App\\Models;
      trait Owned { public function owner() { return $this->belongsTo(Sailor::class); } }`,
    'app/Models/Boat.php': `<?php namespace App\\Models;
      class Boat extends Model { use Owned; function crew() { return $this->belongsToMany(Sailor::class)->latest(); } }`,
    'app/Models/Sailor.php': `<?php namespace App\\Models; class Sailor extends Model { protected $table = 'people'; }`,
    'database/migrations/2020_01_01_start.php': migration(
      `Schema::create('people', function (Blueprint $t) { $t->id(); $t->string('nick')->default('hunter2'); $t->softDeletes(); });
       Schema::create('boats', function ($table) { $table->foreignId('owner_id')->constrained('people'); $table->index('owner_id'); });
       Schema::create('boat_sailor', function ($table) { $table->integer('boat_id'); });
       Schema::create('rafts', function ($table) { $table->id(); });`,
      "Schema::dropIfExists('people');",
    ),
    'database/migrations/2021_01_01_tidy.php': migration(
      `Schema::table('people', function ($table) { $table->renameColumn('nick', 'name'); $table->dropSoftDeletes(); });
       Schema::drop('rafts');`,
    ),
  },
  ['Boat boats(owner_id) owner:many-to-one:Sailor crew:many-to-many:Sailor', 'Sailor people(id name)'],
);
