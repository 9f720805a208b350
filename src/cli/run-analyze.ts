import { runAnalysis } from '../analyze.js';
import { checkFormat, checkLayers, formatNamed } from '../config/options.js';
import type { AnalysisOptions } from '../config/settings.js';
import { describeDiagnostic, summarizeDiagnostics } from '../formats/diagnostics.js';
import { FORMATTERS } from '../formats/registry.js';
import { loadVocabulary } from '../host/tokens.js';
import { spoilWitness } from '../host/witness.js';
import { LIMITS, megabytes } from '../model/limits.js';
import { extensionOf } from '../model/paths.js';
import { counted } from '../model/text.js';
import { checkReplaceable } from './configured-output.js';
import { startProgress } from './progress.js';
import { deliver, printError } from './terminal.js';

export interface AnalyzeFlags extends Partial<Omit<AnalysisOptions, 'format' | 'layers'>> {
  format?: string;
  layers?: string[];
  quiet?: boolean;
}

const formatOfFile = (file = '') => formatNamed(extensionOf(file).slice(1));

function warnIfUnreadable(snapshot: string): void {
  const bytes = Buffer.byteLength(snapshot);
  if (bytes <= LIMITS.snapshotBytes) return;
  printError(
    `warning: the snapshot is ${megabytes(bytes)}, and \`diff\` reads none over ${megabytes(LIMITS.snapshotBytes)}. Narrow it with --scope.`,
  );
}

export async function runAnalyze(path: string, flags: AnalyzeFlags): Promise<void> {
  const { format: formatName, layers, output, quiet, ...options } = flags;
  const asked = formatName === undefined ? formatOfFile(output) : checkFormat(formatName);
  const task = flags.task && (await (await import('./input-text.js')).inputText(flags.task));
  const checked = { ...options, task, layers: layers && checkLayers(layers) };
  const progress = quiet ? undefined : startProgress();
  // The working data is let go, as it is larger than the result.
  const analysis = runAnalysis(path, { ...checked, onProgress: progress?.update }).then(({ dna, run }) => ({
    dna,
    settings: run.settings,
  }));
  // Git is listing the files meanwhile.
  if ((asked ?? 'md') === 'md') loadVocabulary();
  const { dna, settings } = await analysis.finally(progress?.stop);

  const configured = settings.output;
  const file = formatName === undefined ? (output ?? configured.filename) : output;
  if (file !== undefined && output === undefined) checkReplaceable(file);
  const formatId = asked ?? configured.format ?? formatOfFile(file) ?? 'md';
  // The others can be large, and some tell the time.
  if (formatId !== 'md') spoilWitness();
  const format = await FORMATTERS[formatId]();
  for (const warning of settings.warnings) printError(`warning: ${describeDiagnostic(warning)}`);
  const text = format(dna);
  if (formatId === 'yaml' || formatId === 'json') warnIfUnreadable(text);
  await deliver(text, file);

  if (quiet) return;
  const losses = summarizeDiagnostics(dna.diagnostics);
  const written = file === undefined || file === '-' ? '' : ` into ${file}`;
  if (losses || written)
    printError(`Analysed ${counted(dna.metadata.totalFiles, 'file')}${written}${losses && `; ${losses}`}.`);
}
