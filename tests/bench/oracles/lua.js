// Asks Lua's compiler which constants are handed to `require`, and looks for them as the usual `package.path` does.
// Exports are read from lines: the functions that are declared on the table that the file returns.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const REQUIRED = /; (?:_ENV "require"|require)\n.*\bLOADK\b.*; "([\w./-]+)"\n.*CALL/g;
const ROOTS = ['', 'lua/', 'src/', 'lib/'];

export const languages = ['lua'];

function exportsOf(code) {
  const table = /^return (\w+)\s*$(?![\s\S])/m.exec(code)?.[1];
  const declared = new RegExp(
    `^(?:function ${table}[.:]([a-zA-Z]\\w*) *\\(|${table}\\.([a-zA-Z]\\w*) = function)`,
    'gm',
  );
  return Array.from(table ? code.matchAll(declared) : [], ([, first, second]) => first ?? second);
}

export function judge(root, files) {
  const paths = new Set(files.map(({ path }) => path));
  const truth = { files: [], edges: [], symbols: [] };
  for (const path of paths) {
    const { status, stdout, error } = spawnSync('luac', ['-p', '-l', join(root, path)], {
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    if (error) throw error;
    if (status !== 0) continue;
    truth.files.push(path);
    for (const [, name] of stdout.matchAll(REQUIRED)) {
      const stems = ROOTS.map((folder) => folder + name.replaceAll('.', '/'));
      const found = stems
        .flatMap((stem) => [`${stem}.lua`, `${stem}/init.lua`])
        .find((each) => paths.has(each));
      if (found) truth.edges.push([path, found]);
    }
    truth.symbols.push(...exportsOf(readFileSync(join(root, path), 'utf8')).map((name) => [path, name]));
  }
  return truth;
}
