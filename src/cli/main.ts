// Declares the commands. Each loads its work only when it is run, which keeps `--help` fast.
import { Command, CommanderError } from 'commander';
import { VERSION } from '../host/package.js';
import { DnaError, messageOf } from '../model/errors.js';
import { addAnalyze } from './commands/analyze.js';
import { addCheck } from './commands/check.js';
import { addDiff } from './commands/diff.js';
import { addHook } from './commands/hook.js';
import { addInfo } from './commands/info.js';
import { addInit } from './commands/init.js';
import { addMcp } from './commands/mcp.js';
import { addQueries } from './commands/queries.js';
import { addSync } from './commands/sync.js';
import { EXIT, printError } from './terminal.js';

const program = new Command('code-dna')
  .description('Reads a repository and writes a token-budgeted map that orients a coding agent.')
  .version(VERSION)
  .exitOverride();

addAnalyze(program);
addDiff(program);
addCheck(program);
addMcp(program);
addQueries(program);
addInfo(program);
addInit(program);
addSync(program);
addHook(program);

/** Resolves once the command has ended, well or not. */
export const finished = program.parseAsync().catch((error: unknown) => {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  else {
    const isExpected = error instanceof DnaError || !(error instanceof Error);
    printError(isExpected ? `error: ${messageOf(error)}` : `internal error: ${error.stack}`);
    process.exitCode = EXIT.badInput;
  }
});
