import { expect, test } from 'vitest';
import { analyzeFiles, entityLines, testEntities } from '../../support/entities.js';

testEntities(
  'migrations run by number, and those that undo do not run',
  {
    'db/migrations/1_start.up.sql': `CREATE TABLE people (id serial PRIMARY KEY, nick text DEFAULT 'hunter2; (', age int);
      CREATE TABLE scratch (id int);`,
    'db/migrations/1_start.down.sql': 'DROP TABLE people;',
    'db/migrations/2_boats.up.sql': `CREATE TABLE IF NOT EXISTS public."boats" (
      id int, owner_id int, key varchar(20), CONSTRAINT owned FOREIGN KEY (owner_id) REFERENCES people (id));
      ALTER TABLE people RENAME TO sailors; -- DROP TABLE boats;`,
    'db/migrations/10_tidy.up.sql': `ALTER TABLE sailors DROP COLUMN age, ADD COLUMN rank int;
      ALTER TABLE sailors RENAME COLUMN nick TO alias; DROP TABLE IF EXISTS scratch CASCADE;`,
    'db/migrations/11_cool_down.sql': 'ALTER TABLE boats ADD rests_until date;',
    'db/old_migrations/1_first.sql': 'CREATE TABLE long_gone (id int);',
    'tests/schema.sql': 'CREATE TABLE only_in_tests (id int);',
    'examples/demo/schema.sql': 'CREATE TABLE only_in_samples (id int);',
  },
  ['boats boats(id owner_id key rests_until) owner_id:many-to-one:sailors', 'sailors sailors(id alias rank)'],
);

testEntities(
  'the half of a file that undoes it is passed over',
  {
    'migrations/001_a.sql': '-- +goose Up\nCREATE TABLE a (id int);\n-- +goose Down\nDROP TABLE a;',
    'migrations/002_b.sql': '-- migrate:up\nCREATE TABLE b (id int);\n-- migrate:down\nDROP TABLE b;',
    'migrations/003.sql': '# --- !Ups\nCREATE TABLE c (id int);\n# --- !Downs\nDROP TABLE c;',
    'migrations/004_d/up.sql': 'CREATE TABLE d (id int);',
    'migrations/004_d/down.sql': 'DROP TABLE d;',
  },
  ['a a(id)', 'b b(id)', 'c c(id)', 'd d(id)'],
);

testEntities(
  "Flyway's versions, in MySQL's dialect",
  {
    'sql/V1__a.sql':
      "CREATE TABLE `a` (`id` int, `old` enum('hunter2') COMMENT 'it\\'s', KEY `by_old` (`old`)) ENGINE=InnoDB;",
    'sql/V1_1__b.sql': 'ALTER TABLE a CHANGE old newer text, ADD INDEX (id);',
    'sql/V1_10__c.sql': 'RENAME TABLE a TO b;',
    'sql/U1_10__c.sql': 'RENAME TABLE b TO a;',
  },
  ['b b(id newer)'],
);

testEntities(
  'only what makes a lasting table counts',
  {
    'db/schema.sql': `CREATE TABLE kept (id int);
      CREATE TEMP TABLE passing (id int);
      CREATE TABLE kept_2020 PARTITION OF kept FOR VALUES FROM (1) TO (2);
      CREATE FUNCTION f() RETURNS void AS $$ BEGIN DROP TABLE kept; END $$ LANGUAGE plpgsql;
      DO $$ BEGIN IF true THEN ALTER TABLE kept ADD COLUMN late text; END IF; END $$;
      ALTER PUBLICATION feed DROP TABLE kept;`,
    'db/reset.sql': 'DROP TABLE kept;',
  },
  ['kept kept(id late)'],
);

testEntities(
  'a schema for each database gives a table once, and two services keep their own',
  {
    'shop/db/mysql/schema.sql': 'CREATE TABLE users (id int, cart text);',
    'shop/db/postgres/schema.sql': 'CREATE TABLE users (id int, cart text);',
    'blog/db/schema.sql': 'CREATE TABLE users (id int, pen_name text);',
  },
  ['users users(id cart)', 'users users(id pen_name)'],
);

test('a broken schema is a diagnostic, and what is whole is kept', async () => {
  const dna = await analyzeFiles({
    'db/schema.sql': 'CREATE TABLE whole (id int);\nCREATE TABLE cut (id int,',
    'prisma/schema.prisma': 'model Cut {\n  id Int\n\nmodel Whole2 {\n  id Int\n}\n',
  });
  expect(entityLines(dna)).toEqual(['Whole2 Whole2(id)', 'whole whole(id)']);
  expect(dna.diagnostics.filter(({ kind }) => kind === 'schema')).toMatchObject([
    { path: 'db/schema.sql', line: 2 },
    { path: 'prisma/schema.prisma', line: 1 },
  ]);
});
