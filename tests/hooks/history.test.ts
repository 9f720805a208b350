// What the hooks say from a project's history.
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { expect, test } from 'vitest';
import { commit, repository, write } from '../support/project.js';
import { session } from './session.js';

const CARRIERS = ['air', 'rail', 'road', 'sea', 'bike'];
const carrier = (name) => `export function ${name}Quote(weight: number) {\n  return weight;\n}\n`;

const root = repository({
  'src/parcel.ts': 'export function weighParcel() {}\n',
  'schema/parcel.sql': '',
  'src/socket.ts': 'export function open(message: string) {\n  write(message);\n}\n',
});
for (const [index, name] of CARRIERS.entries()) {
  const known = CARRIERS.slice(0, index + 1);
  commit(root, {
    [`src/carriers/${name}.ts`]: carrier(name),
    [`docs/carriers/${name}.md`]: `# ${name}\n`,
    'src/catalogue.ts': known.map((each) => `export * from './carriers/${each}.js';\n`).join(''),
  });
  commit(root, {
    'src/parcel.ts': `export function weighParcel() {\n  return ${index};\n}\n`,
    'schema/parcel.sql': `-- ${index}\n`,
  });
}

test('a task gets its files once, and small talk or another subject nothing', () => {
  const { prompt } = session(root);
  expect(prompt('weighParcel returns grams, not kilograms')).toContain('src/parcel.ts: weighParcel 1-3');
  const others = [
    'weighParcel still returns grams',
    'yes, go on',
    '/review',
    'Good, write a commit message and open a PR',
    'What is the capital of Peru?',
  ];
  expect(others.map(prompt)).toEqual(others.map(() => ''));
});

test('a task gets the recipe that fits, within 300 tokens', () => {
  const text = session(root).prompt(
    `Add a carrier for drones, like ${CARRIERS.map((name) => `${name}Quote`).join(', ')}`,
  );
  expect(text).toMatch(/src\/carriers\/<name>\.ts.*docs\/carriers\/<name>\.md/);
  expect(countTokens(text)).toBeLessThanOrEqual(300);
});

test('an edit names the steps and companions that are still open, once', () => {
  const { edit } = session(root);
  write(root, { 'src/catalogue.ts': '// changed from a shell\n' });
  expect(edit('src/carriers/drone.ts', carrier('drone'))).toBe(
    'Usual with src/carriers/drone.ts, and not done yet: add docs/carriers/drone.md (5 of 5 times)',
  );
  expect(edit('src/carriers/drone.ts', `${carrier('drone')}\n`)).toBe('');
  expect(edit('src/parcel.ts', 'export function weighParcel() {}\n')).toMatch(
    /not touched yet: schema\/parcel\.sql \(/,
  );
  expect(edit('schema/parcel.sql', '-- new\n')).toBe('');
});
