import { type CheckOptions, check } from '../check/index.js';
import { formatCheck } from '../check/report.js';
import { describeDiagnostic, summarizeDiagnostics } from '../formats/diagnostics.js';
import { EXIT, printError, printResult } from './terminal.js';

export interface CheckFlags extends CheckOptions {
  format: 'text' | 'json';
  path?: string;
  quiet?: boolean;
}

export async function runCheck(path: string, flags: CheckFlags): Promise<void> {
  const result = await check(path, flags);
  await printResult(flags.format === 'json' ? `${JSON.stringify(result, null, 2)}\n` : formatCheck(result));
  const { diagnostics } = result;
  const aboutConfig = diagnostics.filter(({ kind }) => kind === 'config').map(describeDiagnostic);
  for (const warning of [...aboutConfig, flags.quiet ? '' : summarizeDiagnostics(diagnostics)])
    if (warning) printError(`warning: ${warning}`);
  if (result.findings.length > 0) process.exitCode = EXIT.checkFailed;
}
