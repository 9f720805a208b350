import { type CheckOptions, check } from '../check/index.js';
import { formatAnnotations, formatCheck } from '../check/report.js';
import { describeDiagnostic, summarizeDiagnostics } from '../formats/diagnostics.js';
import { requireDirectory } from '../host/files.js';
import { findRepository } from '../host/git/repository.js';
import { EXIT, printError, printResult } from './terminal.js';

export interface CheckFlags extends CheckOptions {
  format: 'text' | 'json' | 'github';
  path?: string;
  quiet?: boolean;
}

export async function runCheck(path: string, flags: CheckFlags): Promise<void> {
  const result = await check(path, flags);
  const formats = {
    text: () => formatCheck(result),
    json: () => `${JSON.stringify(result, null, 2)}\n`,
    github: () => formatAnnotations(result, findRepository(requireDirectory(path))?.prefix ?? ''),
  };
  await printResult(formats[flags.format]());
  const { diagnostics } = result;
  const aboutConfig = diagnostics.filter(({ kind }) => kind === 'config').map(describeDiagnostic);
  for (const warning of [...aboutConfig, flags.quiet ? '' : summarizeDiagnostics(diagnostics)])
    if (warning) printError(`warning: ${warning}`);
  if (result.findings.length > 0) process.exitCode = EXIT.checkFailed;
}
