// The one place where the layers are put in order.

import type { AnalysisOptions } from './config/settings.js';
import { startHistory } from './layers/history/index.js';
import { inferPatterns, type Patterns } from './layers/patterns/index.js';
import { assessRisk } from './layers/risk/index.js';
import { findEntities } from './layers/skeleton/entities.js';
import * as skeleton from './layers/skeleton/index.js';
import { listUnparsed, summariseUnparsed } from './layers/skeleton/unparsed.js';
import type { DnaOutput } from './model/dna.js';
import { emptyPatterns } from './model/empty.js';
import type { SourceFile } from './model/source-file.js';
import { isTemplate } from './model/templates.js';
import { openRun, type RunContext } from './run/context.js';
import { buildHeader, orderDiagnostics, recordSettings } from './run/header.js';
import { checkText } from './search/text.js';

/** @internal The working data, which the queries and the command line need. */
export interface Sources {
  files: SourceFile[];
  origins: skeleton.Origins;
  run: RunContext;
}

/** @internal */
export interface Analysis extends Sources {
  dna: DnaOutput;
}

/** @internal */
export async function runAnalysis(
  rootPath: string,
  options: Partial<AnalysisOptions> = {},
): Promise<Analysis> {
  if (options.task !== undefined) checkText(options.task);
  const run = await openRun(rootPath, options);

  // Git reads the log while the files are parsed.
  const historyOf = startHistory(run);

  // Every other layer stands on the skeleton, so it always runs; leaving out layer 1 only hides it.
  const files = await skeleton.readSkeleton(run, run.settings);
  const origins = skeleton.createOrigins(files);
  const shown = run.settings.layers.includes(1) ? files : [];
  // Ranking takes much memory for a moment, so it comes while little else is held.
  const dependencies = skeleton.buildDependencyGraph(shown);
  const code = files.filter((file) => !isTemplate(file));
  const standIns = await listUnparsed(run, files);

  const entities = run.settings.layers.includes(1) ? await findEntities(run, files, origins) : [];

  const { description, ...patterns }: Patterns = run.settings.layers.includes(3)
    ? await inferPatterns(run, code, standIns)
    : emptyPatterns();

  const { history, hotFiles, checkout, ...recipes } = await historyOf(files);

  const unparsed = summariseUnparsed(standIns);
  const metadata = {
    ...buildHeader(run, files, checkout),
    ...(description && { description }),
    ...(unparsed.length > 0 && { unparsed }),
  };
  const apiSurface = skeleton.buildApiSurface(shown, origins, patterns.architecture.entryPoints);
  const focus = [options.focus ?? []].flat();
  const dna: DnaOutput = {
    schemaVersion: 1,
    metadata,
    settings: recordSettings(run, skeleton.resolveFocus(focus, run.tree.root, files, origins)),
    ...patterns,
    notes: [
      ...run.settings.notes,
      ...files.flatMap(({ path, facts }) => facts.notes?.map((note) => ({ ...note, path })) ?? []),
    ],
    ...(run.settings.rules.length > 0 && { rules: run.settings.rules }),
    skeleton: skeleton.buildModuleMap(metadata.projectName, shown, skeleton.countUses(files, origins)),
    dependencies,
    entities,
    history,
    ...recipes,
    hotFiles,
    riskSurface: run.settings.layers.includes(4) ? assessRisk(code, history, run.tree.paths) : [],
    apiSurface,
    ...(await skeleton.findInterfaces(run, { files: shown, unparsed: standIns, origins }, apiSurface)),
    diagnostics: orderDiagnostics(run.diagnostics),
  };
  const analysis = { dna, files, origins, run };
  if (options.task !== undefined)
    dna.settings = await (await import('./search/task.js')).settingsForTask(analysis, options.task);
  return analysis;
}

/** Analyses the project in `rootPath`. Options take precedence over its `.codedna.yaml`. */
export async function analyze(rootPath: string, options: Partial<AnalysisOptions> = {}): Promise<DnaOutput> {
  return (await runAnalysis(rootPath, options)).dna;
}
