import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { repository } from '../support/project.js';

const MARKERS = '<!-- code-dna:start -->\n<!-- code-dna:end -->\n';

test.each([
  ['a fence that a longer one closes', `\`\`\`md\n${MARKERS}\`\`\`\`\n`],
  ['a fence with a shorter one inside', `~~~~\n~~~\n${MARKERS}~~~\n~~~~\n`],
  ['fences that never close', '```js\n'.repeat(200)],
])('the block goes after %s, and is found again', (_, guide) => {
  const cwd = repository({ 'a.py': 'def one(): pass\n', 'AGENTS.md': guide });
  expect(cli(['sync', '--target', 'agents'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'AGENTS.md'), 'utf8')).toContain(`${guide}\n<!-- code-dna:start structure=`);
  expect(cli(['sync', '--target', 'agents', '--check'], { cwd }).status).toBe(0);
});
