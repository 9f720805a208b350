import { join, relative } from 'node:path';
import { claude } from '../agents/claude.js';
import { analyze } from '../analyze.js';
import { realPath } from '../host/files.js';
import { findRepository } from '../host/git/repository.js';
import { sessionRoot } from '../host/git/session-root.js';
import { hookBrief } from '../sync/brief.js';
import { applyPlans, type Edit } from '../sync/edits.js';
import { planSync, type SyncOptions } from '../sync/index.js';
import { TARGET_IDS } from '../sync/targets.js';
import { EXIT, printError, printResult } from './terminal.js';

export interface SyncFlags extends SyncOptions {
  print?: boolean;
  quiet?: boolean;
}

const fails = ({ status }: Edit): boolean => status === 'stale' || status === 'missing';

/** The hook names the folder in which Claude Code started, also once that has moved into a worktree. */
function folderToPrint(path: string): string {
  if (path !== process.env[claude.hooks.projectVariable]) return path || '.';
  const [here, there] = ['.', path].map((folder) => findRepository(realPath(folder))?.commonDir);
  return here && here === there ? sessionRoot('.', path) : path;
}

export async function runSync(path: string, flags: SyncFlags): Promise<void> {
  if (flags.print)
    return printResult(
      hookBrief(await analyze(folderToPrint(path), { cache: flags.cache }), claude.hooks.mostCharacters),
    );
  const plans = await planSync(path, flags);
  applyPlans(plans);
  const outcomes = plans.flatMap(({ root, edits }) =>
    edits.map((edit) => ({ ...edit, path: join(path, relative(realPath(path), root), edit.path) })),
  );
  const shown = flags.quiet ? outcomes.filter(fails) : outcomes;
  await printResult(shown.map((outcome) => `${outcome.path}: ${outcome.status}\n`).join(''));
  const warnings = plans.flatMap((plan) => plan.warnings);
  for (const warning of warnings) printError(`warning: ${warning}`);
  if (outcomes.some(fails)) {
    printError('Run the same command without --check to bring them up to date.');
    process.exitCode = EXIT.checkFailed;
  } else if (outcomes.length === 0 && !flags.quiet && (flags.remove || !flags.target)) {
    const advice = `No file has a brief yet. Choose where it goes with --target ${TARGET_IDS.join(',')}.`;
    printError(flags.remove ? 'Nothing to remove.' : advice);
  }
}
