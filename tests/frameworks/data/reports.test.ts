import { expect, test } from 'vitest';
import { computeDnaDiff, formatDnaDiff, formatMarkdown } from '../../../src/lib.js';
import { analyzeFiles } from '../../support/entities.js';

const withSchema = (sql: string) => analyzeFiles({ 'main.py': 'x = 1\n', 'db/schema.sql': sql });
const BEFORE = `CREATE TABLE notes (text text);
  CREATE TABLE sailors (id int, name text, age int);
  CREATE TABLE boats (id int, flag text, owner_id int REFERENCES sailors);
  CREATE TABLE medals (id int, sailor_id int REFERENCES sailors);`;

test('the brief has a line for each entity, the most connected first', async () => {
  expect(formatMarkdown(await withSchema(BEFORE))).toContain(
    [
      '## Data Model',
      '4 entities, from sql (in db/schema.sql):',
      '- sailors: name, age; has many boats, medals',
      '- boats: flag; belongs to sailors',
    ].join('\n'),
  );
});

test('a project that stores nothing has an empty list and no section', async () => {
  const dna = await withSchema('SELECT 1;');
  expect(dna.entities).toEqual([]);
  expect(formatMarkdown(dna)).not.toContain('Data Model');
});

test('a diff tells what became of entities and fields', async () => {
  const after = `${BEFORE} DROP TABLE notes; CREATE TABLE ports (town text);
    ALTER TABLE sailors DROP name, ADD rank int, ALTER age TYPE bigint;`;
  const diff = computeDnaDiff(await withSchema(BEFORE), await withSchema(after));
  expect(formatDnaDiff(diff)).toContain(
    [
      '- removed `notes` in `db/schema.sql`',
      '- changed `sailors` in `db/schema.sql`: removed `name`; added `rank`; retyped `age` `int` → `bigint`',
      '- added `ports` in `db/schema.sql`: with `town`',
    ].join('\n'),
  );
});

test('a model that is written for a table is no new entity', async () => {
  const after = await analyzeFiles({ 'schema.prisma': 'model Note {\n  text String\n  @@map("notes")\n}\n' });
  const { entityChanges } = computeDnaDiff(await withSchema('CREATE TABLE notes (text text);'), after);
  expect(entityChanges).toMatchObject({
    added: [],
    removed: [],
    changed: [{ name: 'Note', oldName: 'notes' }],
  });
});

test('nothing is new against a snapshot that could not record entities', async () => {
  const dna = await withSchema(BEFORE);
  expect(formatDnaDiff(computeDnaDiff({ ...dna, entities: undefined }, dna))).toBe(
    'No structural changes.\n',
  );
});

test('what a broken schema hides is not reported as removed', async () => {
  const diff = computeDnaDiff(await withSchema(BEFORE), await withSchema(BEFORE.slice(0, -2)));
  expect(diff.entityChanges?.removed).toEqual([]);
  expect(diff.warnings).toEqual([expect.stringContaining('db/schema.sql could not be read whole')]);
});
