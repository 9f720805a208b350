// Starts the command from its bundle, with the bytecode that the build saved for it. Compiling the source
// would otherwise be a seventh of a warm run.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { tuneForShortRun } from './v8-flags.js';

/** These are answered by a small bundle that declares the commands and holds none of their work. */
const NO_WORK = /^(-h|--help|help|-V|--version|info)$/;

const [, , command = 'help', ...flags] = process.argv;

/** Runs a bundle and returns what its entry exports. */
function load<Exports>(name: 'cli' | 'help' | 'hook'): Exports {
  const bundle = join(__dirname, name);
  // V8's own check passes the bytecode of some neighbouring releases of Node.js, and then crashes on it.
  const runtime = [process.version, process.versions.v8, process.platform, process.arch].join('-');
  const bytecodeFile = `${bundle}.${runtime}.bytecode`;
  const script = new Script(readFileSync(`${bundle}.cjs`, 'latin1'), {
    filename: `${bundle}.cjs`,
    cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
  });

  // Saved at the end of the build's trial run, it holds every function that the run called.
  if (process.env.CODE_DNA_SAVE_BYTECODE)
    process.on('exit', () => writeFileSync(bytecodeFile, script.createCachedData()));
  // Any change of flags voids the bytecode of Node's own modules, so it waits until those are loaded.
  else if (name === 'cli' && command !== 'mcp') setImmediate(tuneForShortRun);

  const loaded = { exports: {} as Exports };
  script.runInThisContext()(require, __filename, loaded);
  return loaded.exports;
}

if (command === 'hook' && !flags.includes('--help') && !flags.includes('-h')) {
  load<{ runHook(loadWork: () => unknown): void }>('hook').runHook(() => load('cli'));
} else {
  // With everything written, taking the heap apart would only add to the wait.
  process.on('beforeExit', () => process.exit());
  if (command === 'hook' || NO_WORK.test(command)) load('help');
  else load<{ runCommand(): void }>('cli').runCommand();
}
