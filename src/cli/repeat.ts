// Gives the last answer again when a command is repeated and nothing that it read has changed. This file and its
// imports are a small bundle of their own, which is most of the saving.
import { attempt, openCache } from '../host/cache.js';
import { writeAtomically } from '../host/files.js';
import { runGit } from '../host/git/run.js';
import { distPath } from '../host/package.js';
import { digestOfCall, signatureOf, startWitness, takeWitness, type Witness } from '../host/witness.js';
import { EXIT, type Output, printError, printResult, startTranscript } from './terminal.js';

interface Memory {
  witness: Witness;
  outputs: Output[];
  exitCode: number;
}

/** A command has this many stores for each folder, so that many different questions do not fill the cache. */
const STORES = 32;
/** The variables that we or git read. */
const VARIABLES = /^(PATH|HOME|USERPROFILE|SOURCE_DATE_EPOCH|\w+_PROJECT_DIR|(GIT|XDG|CODE_DNA)_\w+)$/i;
const KEY = 'run';

/** Of `sync`, only the forms that write nothing. */
function isRepeatable([command = '', ...flags]: string[]): boolean {
  if (flags.includes('--no-cache')) return false;
  if (command === 'sync') return flags.includes('--check') || flags.includes('--print');
  return ['analyze', 'outline', 'show'].includes(command);
}

function openStore(args: string[]) {
  const slot = Buffer.from(args.join(' ')).reduce((hash, byte) => (hash * 31 + byte) % 65_521, 0) % STORES;
  const variables = Object.entries(process.env).filter(([name]) => VARIABLES.test(name));
  const build = signatureOf(distPath('cli.cjs'));
  const question = JSON.stringify([args, variables, build, process.version, process.getuid?.()]);
  // The current folder may be gone.
  const folder = attempt(() => process.cwd());
  return build && folder ? openCache(`repeat ${args[0]} ${slot} ${folder}`, question) : undefined;
}

async function stillHolds({ files, calls }: Witness): Promise<boolean> {
  // Git works while the files are looked at.
  const asked = calls.map(
    async ({ cwd, args, digest }) => (await digestOfCall(runGit(cwd, args))) === digest,
  );
  if (files.some(([path, signature]) => signatureOf(path) !== signature)) return false;
  return (await Promise.all(asked)).every(Boolean);
}

/** False, with nothing printed, where the command has to run. */
export async function repeat(args: string[]): Promise<boolean> {
  const store = isRepeatable(args) ? openStore(args) : undefined;
  const stored = store?.get(KEY);
  if (!store || !stored) return false;
  const { witness, outputs, exitCode }: Memory = JSON.parse(stored);
  if (!(await stillHolds(witness))) {
    // Or each of the runs in a burst of edits would check it anew.
    store.set(KEY, '');
    store.save();
    return false;
  }
  for (const { to, text } of outputs) if (typeof to !== 'string') writeAtomically(to.file, text);
  for (const { to, text } of outputs) {
    if (to === 'stdout') await printResult(text);
    else if (to === 'stderr') printError(text);
  }
  process.exitCode = exitCode;
  return true;
}

/** Runs the command, and keeps its answer for `repeat`. */
export async function remembering(args: string[], run: () => Promise<void>): Promise<void> {
  if (!isRepeatable(args)) return run();
  startWitness();
  const outputs = startTranscript();
  await run();
  const witness = takeWitness();
  const exitCode = Number(process.exitCode ?? EXIT.done);
  const store = witness && exitCode !== EXIT.badInput ? openStore(args) : undefined;
  if (!witness || !store) return;
  store.set(KEY, JSON.stringify({ witness, outputs, exitCode } satisfies Memory));
  store.save();
}
