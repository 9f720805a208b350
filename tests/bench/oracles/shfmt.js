// The functions of a script as shfmt's parser reads it. Only a run would show what is loaded, so it judges no edges.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const languages = ['bash'];

function functionsIn(node) {
  if (node === null || typeof node !== 'object') return [];
  return node.Type === 'FuncDecl' ? [node.Name.Value] : Object.values(node).flatMap(functionsIn);
}

export function judge(root, files) {
  const symbols = files
    .filter(({ path }) => !path.endsWith('.bats'))
    .flatMap(({ path }) => {
      const input = readFileSync(join(root, path));
      const { status, stdout, error } = spawnSync('shfmt', ['-ln=bash', '--to-json'], {
        input,
        maxBuffer: 2 ** 30,
      });
      if (error) throw error;
      const names = status === 0 ? functionsIn(JSON.parse(stdout)) : [];
      return names.filter((name) => !name.startsWith('_')).map((name) => [path, name]);
    });
  return { symbols };
}
