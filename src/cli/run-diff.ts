import { extname } from 'node:path';
import { checksNamed, failedChecks } from '../diff/checks.js';
import { computeDnaDiff } from '../diff/index.js';
import { formatDnaDiff } from '../formats/diff-report/index.js';
import { loadSides, sourceNamed, sourcesInRange } from '../formats/snapshot/sources.js';
import { realPath, requireDirectory } from '../host/files.js';
import { DnaError } from '../model/errors.js';
import { deliver, EXIT, printError } from './terminal.js';

export interface DiffFlags {
  format?: string;
  output?: string;
  failOn?: string[];
  path: string;
  cache: boolean;
  quiet?: boolean;
}

function wantsJson({ format, output = '' }: DiffFlags): boolean {
  if (format === undefined) return extname(output).toLowerCase() === '.json';
  if (/^(md|markdown|json)$/i.test(format)) return format.toLowerCase() === 'json';
  throw new DnaError(`Unknown format "${format}" for a diff. Choose from md, json.`);
}

export async function runDiff(before: string, after: string | undefined, flags: DiffFlags): Promise<void> {
  const checks = checksNamed(flags.failOn ?? []);
  const isJson = wantsJson(flags);
  const root = requireDirectory(flags.path);
  const range = await sourcesInRange(before, before, root);
  if (range && after !== undefined)
    throw new DnaError(`${before} names both sides already. Leave out ${after}.`);
  const [old, now] = range ?? [
    await sourceNamed(before, before, root),
    after === undefined ? { root } : await sourceNamed(after, after, root),
  ];
  const { output } = flags;
  const overwritten = [before, after].find((name) => name && output && realPath(name) === realPath(output));
  if (overwritten) throw new DnaError(`The report would overwrite ${overwritten}. Give another file to -o.`);

  const sides = await loadSides(old, now, async (folder, options) =>
    (await import('../analyze.js')).analyze(folder, { ...options, cache: flags.cache }),
  );
  const diff = computeDnaDiff(...sides);
  await deliver(isJson ? `${JSON.stringify(diff, null, 2)}\n` : formatDnaDiff(diff), output);
  if (!flags.quiet) for (const warning of diff.warnings) printError(`warning: ${warning}`);
  for (const failure of failedChecks(diff, checks)) {
    printError(`failed ${failure}`);
    process.exitCode = EXIT.checkFailed;
  }
}
