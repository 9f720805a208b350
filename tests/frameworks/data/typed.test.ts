// ORMs of languages with declared types.
import { testEntities } from '../../support/entities.js';

testEntities(
  'JPA in Java and Kotlin, without the SQL for the same tables',
  {
    'src/main/java/port/Base.java': `package port; import jakarta.persistence.*;
      @MappedSuperclass public abstract class Base { @Id Long id; static final String KEY = "hunter2"; }`,
    'src/main/java/port/Boat.java': `package port; import jakarta.persistence.*;
      @Entity @Table(name = "boats") public class Boat extends Base implements Cloneable {
        @Transient int speed;
        @ManyToOne private Sailor owner;
      }`,
    'src/main/java/port/Yacht.java':
      'package port; import jakarta.persistence.*; @Entity class Yacht extends Boat { int masts; }',
    'src/main/kotlin/port/Sailor.kt': `package port
import jakarta.persistence.*

@Entity
class Sailor(var motto: String = "hunter2") : Base() {
    @OneToMany(mappedBy = "owner")
    var boats: MutableList<Boat> = mutableListOf()
    val shout: String get() = motto
}
`,
    'src/main/resources/schema.sql': 'CREATE TABLE boats (id int); CREATE TABLE SAILOR (id int);',
  },
  [
    'Boat boats(id owner) owner:many-to-one:Sailor',
    'Sailor Sailor(id motto) boats:one-to-many:Boat',
    'Yacht<Boat boats(masts)',
  ],
);

testEntities(
  'EF Core: what the context names and what that leads to',
  {
    'Port.csproj': '<Project Sdk="Microsoft.NET.Sdk" />',
    'Base.cs': 'namespace Port; public abstract class Base { public int Id { get; set; } }',
    'Boat.cs': `namespace Port;
      public class Boat : Base {
        public string Flag { get; set; } = "hunter2";
        public string Label => Flag;
        [NotMapped] public int Speed { get; set; }
        public Place Home { get; set; }
        public List<Sail> Sails { get; } = new();
      }
      public class Place { public string Town { get; set; } }
      [Table("canvas")] public class Sail : Base { public Boat Boat { get; set; } }
      public class Sailor : Base { public int Age { get; set; } }
      public class BoatDto : Base {}`,
    'Context.cs': `namespace Port;
      public class Context : DbContext {
        public DbSet<Boat> Fleet => Set<Boat>();
        protected override void OnModelCreating(ModelBuilder model) {
          model.Entity<Boat>().OwnsOne(b => b.Home, home => home.ToTable("homes"));
          model.Entity<Sailor>(e => { e.ToTable("people"); e.Ignore(s => s.Age); });
        }
      }`,
  },
  [
    'Boat Fleet(Id Flag Home) Sails:one-to-many:Sail',
    'Sail canvas(Id) Boat:many-to-one:Boat',
    'Sailor people(Id)',
  ],
);

testEntities(
  'GORM: structs with a key, a table name or a migration',
  {
    'go.mod': 'module example.com/port\n',
    'model/model.go': `package model
import "gorm.io/gorm"
type Base struct { ID uint \`gorm:"primaryKey"\` }
type Boat struct {
	Base
	Flag string \`gorm:"default:hunter2"\`
	Speed int \`gorm:"-"\`
	OwnerID uint
	Owner *Sailor
}
type Sailor struct {
	gorm.Model
	Boats []Boat
}
func (Sailor) TableName() string { return "people" }
type SailorView struct {
	Sailor
	Count int \`gorm:"column:n"\`
}
`,
    'model/note.go': 'package model\ntype APINote struct {\n\tID uint\n\tText string\n}\n',
    'main.go':
      'package main\nimport "example.com/port/model"\nfunc main() { db.AutoMigrate(&model.APINote{}) }\n',
  },
  [
    'APINote api_notes(ID Text)',
    'Boat boats(ID Flag OwnerID) Owner:many-to-one:Sailor',
    'Sailor people(ID CreatedAt UpdatedAt DeletedAt) Boats:one-to-many:Boat',
  ],
);
