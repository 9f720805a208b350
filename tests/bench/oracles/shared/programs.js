// Finds and runs the toolchains behind the judges.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where a program on the path really is, which tells where its libraries are. */
export function findProgram(name) {
  const paths = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  const found = paths.find(existsSync);
  return found && realpathSync(found);
}

export const besideJudges = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

export const run = (program, args, options) =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe', ...options });

export function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'code-dna-judge-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Runs a judge that reads paths from stdin, and prints rows with tabs between their cells:
 * `source PATH` for a file that it could read, `edge FROM TO…` and `optional FROM TO…`.
 */
export function askProgram(program, args, root, files) {
  const input = files.map(({ path }) => path).join('\n');
  const rows = run(program, args, { cwd: root, input })
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  const cellsOf = (kind) => rows.filter(([first]) => first === kind).map((row) => row.slice(1));
  return { sources: cellsOf('source').flat(), edges: cellsOf('edge'), optional: cellsOf('optional') };
}
