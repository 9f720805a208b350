// Holds a project to what its people wrote down: context files for agents, and the rules of the config.
import { compareText } from '../model/collections.js';
import type { Diagnostic } from '../model/dna.js';
import { openRun } from '../run/context.js';
import { orderDiagnostics } from '../run/header.js';
import { openBaseline } from './baseline.js';
import type { CheckResult, Findings } from './finding.js';

export interface CheckOptions {
  /** A git revision; what was already wrong there is left out. */
  since?: string;
  /** One part of the check in place of both. */
  only?: 'context' | 'rules';
  /** False to neither read nor write the cache. */
  cache?: boolean;
}

const NONE: Findings = { findings: [], known: 0 };
/** Those that mean that a finding may have been missed. */
const TELLING: Diagnostic['kind'][] = ['config', 'history', 'not-parsed', 'skipped'];

/** Finds what has gone stale in the context files under `rootPath`, and what breaks the `rules` of its config. */
export async function check(rootPath: string, options: CheckOptions = {}): Promise<CheckResult> {
  const { since, only, cache } = options;
  const run = await openRun(rootPath, { cache });
  const baseline = since === undefined ? undefined : await openBaseline(run, since);
  const rules = only === 'context' ? 0 : run.settings.rules.length;
  const context =
    only === 'rules'
      ? { ...NONE, files: [] }
      : await (await import('./context/index.js')).checkContext(run, baseline);
  const breaches = rules > 0 ? await (await import('./rules/index.js')).checkRules(run, baseline) : NONE;
  return {
    findings: [...context.findings, ...breaches.findings].sort(
      (a, b) => compareText(a.path, b.path) || a.line - b.line || compareText(a.message, b.message),
    ),
    contextFiles: context.files,
    rules,
    ...(baseline && { since: { commit: baseline.commit, known: context.known + breaches.known } }),
    diagnostics: orderDiagnostics(run.diagnostics.filter(({ kind }) => TELLING.includes(kind))),
  };
}
