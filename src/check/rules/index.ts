// Holds the imports, and the uses that need none, to the rules of the config.
import { loadedBy } from '../../layers/skeleton/dependency-graph.js';
import { readSkeleton } from '../../layers/skeleton/index.js';
import { lazy } from '../../model/collections.js';
import type { Rule } from '../../model/dna.js';
import type { Link, SourceFile } from '../../model/source-file.js';
import type { RunContext } from '../../run/context.js';
import type { Baseline } from '../baseline.js';
import type { CheckFinding, Findings } from '../finding.js';
import { cyclicImports, forbiddenCycles } from './cycles.js';
import { type Breach, forbiddenImports, packagePatterns } from './imports.js';
import { lineOfLink } from './lines.js';
import { isException, zonesOf } from './zones.js';

type Import = [SourceFile, Link];

const pair = (from: string, to: string): string => `${from}\0${to}`;

function topFoldersOf({ tree }: RunContext): Set<string> {
  return new Set(tree.paths.map((path) => path.split('/', 1)[0] ?? ''));
}

/** A rule with a slip in it, or whose folder has moved, would otherwise pass for ever. */
function warnOfIdlePatterns(run: RunContext, files: SourceFile[], rule: Rule, topFolders: Set<string>): void {
  const packages = packagePatterns(rule, topFolders);
  for (const pattern of [...rule.from, ...rule.notTo.filter((each) => !packages.includes(each))]) {
    const zones = zonesOf([pattern]);
    if (isException(pattern) || files.some(({ path }) => zones.around(path) !== undefined)) continue;
    const message = `the rule names ${pattern}, which matches no analysed file`;
    run.report({ kind: 'config', path: rule.path, line: rule.line, message });
  }
}

/** What the rules would have found at the base, under today's paths. */
async function openPast({ run, renamed }: Baseline) {
  const files = await readSkeleton(run, run.settings);
  const pairsOf = (imports: Import[]) =>
    new Set(imports.map(([{ path }, { to }]) => pair(renamed(path), renamed(to))));
  const topFolders = topFoldersOf(run);
  const all = lazy(() =>
    pairsOf(files.flatMap((file) => loadedBy(file).map((link): Import => [file, link]))),
  );
  const cyclic = lazy(() => pairsOf(cyclicImports(files).flat()));
  return {
    forbidden: (rule: Rule) =>
      new Set(
        forbiddenImports(files, rule, topFolders).map(({ file, target }) =>
          pair(renamed(file.path), renamed(target)),
        ),
      ),
    /** An old import may be part of a new cycle, but the new one is the one to undo. */
    blame(imports: Import[]): Import | undefined {
      const lacking = (pairs: Set<string>) =>
        imports.find(([{ path }, { to }]) => !pairs.has(pair(path, to)));
      return lacking(all()) ?? lacking(cyclic());
    },
  };
}

async function toFinding(run: RunContext, breach: Breach): Promise<CheckFinding> {
  const { kind, file, target, at, loop, rule } = breach;
  const { reason } = rule;
  const line = typeof at === 'number' ? at : await lineOfLink(run, file, at);
  const what = loop ? `import cycle: ${[...loop, file.path].join(' → ')}` : `must not use ${target}`;
  const message = `${what}${reason ? `: ${reason}` : ''} (${rule.path}:${rule.line})`;
  return { kind, path: file.path, line, message, subject: target, ...(reason && { reason }) };
}

/** One for each rule and line, though an import of a package or a namespace leads to many files. */
async function toFindings(run: RunContext, breaches: Breach[]): Promise<CheckFinding[]> {
  const byLine = new Map<string, CheckFinding>();
  for (const breach of breaches) {
    const finding = await toFinding(run, breach);
    const key = [finding.kind, finding.path, finding.line, breach.rule.path, breach.rule.line].join('\0');
    if (!byLine.has(key)) byLine.set(key, finding);
  }
  return [...byLine.values()];
}

export async function checkRules(run: RunContext, baseline?: Baseline): Promise<Findings> {
  const files = await readSkeleton(run, run.settings);
  const topFolders = topFoldersOf(run);
  const groups = lazy(() => cyclicImports(files));
  const past = lazy(async () => baseline && openPast(baseline));
  const fresh: Breach[][] = [];
  let total = 0;
  for (const rule of run.settings.rules) {
    warnOfIdlePatterns(run, files, rule, topFolders);
    const imports = forbiddenImports(files, rule, topFolders);
    const cycles = rule.noCycles ? forbiddenCycles(groups(), rule, ([first]) => first) : [];
    total += imports.length + cycles.length;
    // The base is parsed only if there is something to look for in it.
    const before = imports.length + cycles.length > 0 ? await past() : undefined;
    const known = before?.forbidden(rule);
    fresh.push(
      imports.filter(({ file, target }) => !known?.has(pair(file.path, target))),
      before && cycles.length > 0 ? forbiddenCycles(groups(), rule, before.blame) : cycles,
    );
  }
  const breaches = fresh.flat();
  return { findings: await toFindings(run, breaches), known: total - breaches.length };
}
