// The includes of C and C++ as the build's own compiler (GCC or Clang) follows them, with the build's own flags.
// It needs a compile_commands.json at the root or in build/, and judges the files that those commands reach.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

export const languages = ['c', 'cpp'];

const MARKER_OR_INCLUDE = /^# \d+ "(.*)"|^#include ([<"])([^>"]+)/gm;
const WRITTEN_INCLUDE = /^[ \t]*#[ \t]*include[ \t]*([<"])([^>"\n]+)/gm;
const SEARCH_LISTS = /#include "\.\.\." search starts here:\n(.*)#include <.*here:\n(.*)End of search list/s;

/** With `-dI` the output keeps each include that was obeyed, and `-v` tells where the compiler looks for it. */
function preprocess({ directory, command, arguments: words }) {
  const line = command ?? words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
  const { status, stdout, stderr } = spawnSync(`${line.replace(/ '?-o'? \S+/, '')} -E -dI -v`, {
    cwd: directory,
    shell: true,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    env: { ...process.env, LC_ALL: 'C' },
  });
  if (status !== 0) return undefined;
  const [quoted, angled] = SEARCH_LISTS.exec(stderr)
    .slice(1)
    .map((list) => list.match(/\S.*/g)?.map((folder) => resolve(directory, folder)) ?? []);
  // The compiler does not open a guarded header twice, so its line markers alone would lose edges.
  const locate = (from, bracket, name) =>
    (bracket === '<' ? angled : [dirname(from), ...quoted, ...angled])
      .map((folder) => resolve(folder, name))
      .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  return { output: stdout, locate };
}

export function judge(root, files) {
  const database = ['.', 'build']
    .map((folder) => join(root, folder, 'compile_commands.json'))
    .find(existsSync);
  if (!database) return { skipped: 'there is no compile_commands.json' };
  const own = new Set(files.map(({ path }) => join(root, path)));
  const [sources, edges, optional] = [new Set(), new Set(), new Set()];
  const add = (set, from, to) => to && set.add(`${relative(root, from)}\t${relative(root, to)}`);

  for (const unit of JSON.parse(readFileSync(database, 'utf8'))) {
    const { output = '', locate } = preprocess(unit) ?? {};
    const reached = new Set();
    let from;
    for (const [, marked, bracket, name] of output.matchAll(MARKER_OR_INCLUDE)) {
      if (marked) from = resolve(unit.directory, marked);
      if (!own.has(from)) continue;
      reached.add(from);
      if (name) add(edges, from, locate(from, bracket, name));
    }
    for (const path of reached) {
      sources.add(relative(root, path));
      // Includes under an `#if` that is false in this build, which another platform would obey.
      const code = readFileSync(path, 'utf8').replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '');
      for (const [, bracket, name] of code.matchAll(WRITTEN_INCLUDE))
        add(optional, path, locate(path, bracket, name));
    }
  }
  const pairs = (set) => Array.from(set, (pair) => pair.split('\t'));
  return { sources: [...sources], edges: pairs(edges), optional: pairs(optional) };
}
