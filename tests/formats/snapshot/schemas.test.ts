import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { analyzeFiles } from '../../support/dna.js';
import { CHECKOUT, folder } from '../../support/project.js';

const PUBLISHED = join(CHECKOUT, 'docs/schemas');
const schemaIn = (place, name) => JSON.parse(readFileSync(join(place, `${name}.schema.json`), 'utf8'));

it('publishes the current schemas', () => {
  const fresh = folder();
  execFileSync(process.execPath, [join(CHECKOUT, 'scripts/schemas.js'), fresh]);
  for (const name of ['snapshot', 'config']) {
    expect(schemaIn(PUBLISHED, name), 'Run `npm run schemas`').toEqual(schemaIn(fresh, name));
  }
});

it('publishes a schema that a real snapshot meets', async () => {
  const schema = z.fromJSONSchema(schemaIn(PUBLISHED, 'snapshot'));
  const dna = await analyzeFiles({ 'src/a.ts': 'export function one() {}' });
  expect(schema.safeParse(dna).error).toBeUndefined();
  expect(schema.safeParse({ ...dna, skeleton: { root: {} } }).success).toBe(false);
});
