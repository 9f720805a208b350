// Precision and recall of entities, by table: node tests/bench/entities.js <folder> <tables.txt> [<folder> <tables.txt>…]
// Each list has the name of one table on a line, taken from the application's own dump or migrations.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { analyze } from '../../dist/lib.js';

const keyOf = (table) => table.toLowerCase().split('.').at(-1);
const args = process.argv.slice(2);

for (let at = 0; at + 1 < args.length; at += 2) {
  const { entities } = await analyze(args[at], { layers: [1] });
  const expected = new Set(
    readFileSync(args[at + 1], 'utf8')
      .split(/\s+/)
      .filter(Boolean)
      .map(keyOf),
  );
  const found = new Set(entities.map(({ name, table = name }) => keyOf(table)));
  // A table that only joins two entities is a relation, and counts neither way.
  const joins = new Set(
    entities.flatMap(({ relations }) => relations.flatMap(({ through }) => (through ? keyOf(through) : []))),
  );
  const wrong = [...found].filter((table) => !expected.has(table));
  const missed = [...expected].filter((table) => !found.has(table) && !joins.has(table));
  const right = found.size - wrong.length;
  console.log(`${basename(args[at])}: ${right} right, ${wrong.length} wrong, ${missed.length} missed`);
  if (wrong.length > 0) console.log(`  wrong: ${wrong.join(' ')}`);
  if (missed.length > 0) console.log(`  missed: ${missed.join(' ')}`);
}
