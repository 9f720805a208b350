import { languageNamed } from '../../languages/registry.js';
import { groupBy, memoize } from '../../model/collections.js';
import type { DnaOutput, ModuleNode } from '../../model/dna.js';
import { filesOf, qualifiedName } from '../../model/module-tree.js';
import { commonFolder } from '../../model/paths.js';
import { clip, counted, dayOf } from '../../model/text.js';
import { describeEntities } from './entities.js';
import { describeModules } from './modules.js';
import type { Report, ReportFile } from './report.js';

/** Two lines of the details panel. */
const LONGEST_SIGNATURE = 100;
const SHORT_SHA = 8;

function describeFiles(dna: DnaOutput, nodes: ModuleNode[], idOf: Map<string, number>): ReportFile[] {
  const histories = new Map(dna.history.files.map((entry) => [entry.path, entry]));
  const risks = new Map(dna.riskSurface.map((entry) => [entry.path, entry]));
  const notes = groupBy(dna.notes, (note) => note.path);
  const nameOf = memoize((language: string) => languageNamed(language)?.name ?? language);
  const files = nodes.map(
    ({ path, language = '', category = 'production', loc = 0, symbols = [] }): ReportFile => {
      const history = histories.get(path);
      return {
        path,
        language: nameOf(language),
        category,
        lines: loc,
        risk: risks.get(path)?.score,
        factors: risks.get(path)?.factors ?? [],
        commits: history?.commitCount ?? 0,
        fixes: history?.fixCount ?? 0,
        owner: history?.owner,
        changed: history && dayOf(history.lastModified),
        symbols: symbols.map((symbol) => ({
          name: qualifiedName(symbol),
          kind: symbol.kind,
          exported: symbol.exported,
          signature: symbol.signature && clip(symbol.signature, LONGEST_SIGNATURE),
          line: symbol.loc.start,
        })),
        imports: [],
        importers: [],
        partners: [],
        notes: notes.get(path)?.map(({ kind, text }) => ({ kind, text })) ?? [],
      };
    },
  );
  const join = (from: string, to: string, record: (a: number, b: number) => void): void => {
    const [a, b] = [idOf.get(from), idOf.get(to)];
    if (a !== undefined && b !== undefined) record(a, b);
  };
  for (const { from, to } of dna.dependencies.edges) {
    join(from, to, (a, b) => {
      files[a]?.imports.push(b);
      files[b]?.importers.push(a);
    });
  }
  for (const { files: pair, count } of dna.history.coChanges) {
    join(...pair, (a, b) => {
      files[a]?.partners.push({ file: b, commits: count });
      files[b]?.partners.push({ file: a, commits: count });
    });
  }
  return files;
}

function caveatsOf({ history, diagnostics }: DnaOutput): string[] {
  const count = (kind: string) => diagnostics.filter((diagnostic) => diagnostic.kind === kind).length;
  const [unparsed, unresolved] = [count('not-parsed'), count('unresolved-import')];
  const ofHistory = {
    available: `History covers ${counted(history.commitsRead, 'commit')}.`,
    shallow: `The clone is shallow: history covers only ${counted(history.commitsRead, 'commit')}.`,
    unavailable: 'There is no git history, so churn, owners and co-changes are missing.',
    skipped: 'History was not read, so churn, owners and co-changes are missing.',
  };
  return [
    ofHistory[history.status],
    ...(unparsed > 0 ? [`${counted(unparsed, 'file')} could not be parsed.`] : []),
    ...(unresolved > 0 ? [`${counted(unresolved, 'import')} could not be resolved.`] : []),
  ];
}

export function buildReport(dna: DnaOutput): Report {
  const { metadata, architecture, dependencies, history } = dna;
  const nodes = filesOf(dna);
  const idOf = new Map(nodes.map((node, id) => [node.path, id]));
  const idsOf = (paths: readonly string[]) => paths.flatMap((path) => idOf.get(path) ?? []);
  const files = describeFiles(dna, nodes, idOf);
  return {
    name: metadata.projectName,
    description: metadata.description,
    revision: [
      metadata.branch,
      metadata.commitSha?.slice(0, SHORT_SHA),
      history.newestCommitAt && dayOf(history.newestCommitAt),
    ].filter((part) => part !== undefined),
    caveats: caveatsOf(dna),
    hasHistory: history.files.length > 0,
    frameworks: architecture.frameworks.map(({ name }) => name),
    commands: architecture.commands.map(({ purpose, command, directory }) => ({
      purpose,
      command,
      directory,
    })),
    entryPoints: [...new Set(idsOf(architecture.entryPoints.map(({ path }) => path)))],
    files,
    entities: describeEntities(dna.entities),
    ...describeModules(dna, idsOf),
    fileCycles: dependencies.circularDeps.flatMap((group, index) =>
      idsOf(group).some((id) => files[id]?.category === 'production')
        ? [
            {
              size: group.length,
              folder: commonFolder(group),
              loop: idsOf(dependencies.cycleExamples[index] ?? []),
            },
          ]
        : [],
    ),
  };
}
