// Writes docs/schemas from the zod schemas, or another folder if one is given.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const [folder = join(checkout, 'docs/schemas')] = process.argv.slice(2);

// Node cannot import TypeScript, so the schemas are bundled in memory first.
const contents = `
  export { toJSONSchema } from 'zod';
  export { configSchema } from './src/config/schema.ts';
  export { dnaSchema } from './src/model/schema/dna.ts';`;
const { outputFiles } = await build({
  stdin: { contents, resolveDir: checkout },
  bundle: true,
  format: 'esm',
  platform: 'node',
  write: false,
});
const { toJSONSchema, configSchema, dnaSchema } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
);

/** zod states the bounds of a safe integer on every whole number. */
function dropImpliedBounds({ jsonSchema }) {
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
}

mkdirSync(folder, { recursive: true });
for (const [name, title, schema] of [
  ['snapshot', 'code-dna snapshot', dnaSchema],
  ['config', '.codedna.yaml', configSchema],
]) {
  const { $schema, ...rest } = toJSONSchema(schema, { io: 'input', override: dropImpliedBounds });
  writeFileSync(
    join(folder, `${name}.schema.json`),
    `${JSON.stringify({ $schema, title, ...rest }, null, 2)}\n`,
  );
}
