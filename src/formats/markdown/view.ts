// The indexes and rankings that several sections need, worked out once.

import { increment, memoize, rankBy } from '../../model/collections.js';
import type { DnaOutput, FileHistory, ModuleNode } from '../../model/dna.js';
import { filesOf } from '../../model/module-tree.js';
import { isTemplate } from '../../model/templates.js';
import { type Neighbourhood, neighbourhoodOf } from './focus.js';

/** Up to this budget a brief is read whole before work starts, and has no room for lists. */
export const SHORT_BRIEF = 2000;

export interface View {
  dna: DnaOutput;
  /** The ceiling in tokens, by which a section can skip work that could never be shown. */
  budget: number;
  files: ModuleNode[];
  fileAt: Map<string, ModuleNode>;
  historyOf: Map<string, FileHistory>;
  /** How many production files import each file. */
  importers: Map<string, number>;
  /** The files that the map covers, those that a task is likeliest to touch first. */
  ranked: ModuleNode[];
  /** In proportion to how likely the file is to be edited. */
  chanceOf(file: ModuleNode): number;
  /** Folder or file → what it is for. */
  purposeAt: Map<string, string>;
  focus: Neighbourhood;
  /** Moves items about the focus to the front, and keeps the order otherwise. */
  focusFirst<T>(items: readonly T[], pathsOf: (item: T) => string[]): T[];
}

/** Chosen with `npm run backtest`. Size and recent change foretell the next edit; past fixes add nothing to them. */
const WEIGHT = { commits: 0.5, authors: 0.3, lines: 0.6, importers: 0.05 };
/** Build scripts change often and are seldom what a task is about. */
const TOOLING_PENALTY = 1;
/** Migrations and translations come by the hundred, and nobody goes back to the one or codes in the other. */
const RECORD_PENALTY = 2;
const TRANSLATIONS = /(^|\/)(lang|locales?|i18n|translations)\//;

export const isRecord = (path: string, { role, symbols }: Partial<ModuleNode>): boolean =>
  role === 'migration' || (!symbols?.length && TRANSLATIONS.test(path));

/** Bundles and version numbers change with a release, and no task has to remember them. */
export const isOfRelease = (path: string): boolean =>
  /(^|\/)(dist\/|(_*version_*|__about__)\.(rb|py|txt)$|VERSION$|bower\.json$)/.test(path);

export const isOwnCode = (file: ModuleNode | undefined): boolean =>
  file?.category === 'production' && !isTemplate(file);

export const isOnlyLibrary = ({ architecture: { entryPoints } }: DnaOutput): boolean =>
  entryPoints.length > 0 && entryPoints.every(({ kind }) => kind === 'library');

/** Those of them that matter are among the commands. */
export const isSideScript = (file: ModuleNode | undefined): boolean =>
  file?.language === 'bash' && file.category === 'tooling';

/** The own code, with tooling only where it has a folder to itself: a build file beside a package is no news. */
function withoutSettings(files: ModuleNode[]): ModuleNode[] {
  const topOf = (path: string) => path.slice(0, path.indexOf('/') + 1);
  const code = new Set(files.flatMap(({ category, path }) => (category === 'production' ? topOf(path) : [])));
  const isToolShed = (top: string) => /^[^.]/.test(top) && !code.has(top);
  return files.filter(
    (file) =>
      file.category === 'production' ||
      (file.category === 'tooling' && !isSideScript(file) && isToolShed(topOf(file.path))),
  );
}

/** The head of a ranking, whose tail tells nothing: `length` items in a short brief, and more as the budget grows. */
export function headOf<T>(ranking: readonly T[], length: number, { budget }: View): T[] {
  return ranking.slice(0, length * Math.max(1, budget / SHORT_BRIEF));
}

export function createView(dna: DnaOutput, budget: number): View {
  const files = filesOf(dna);
  const fileAt = new Map(files.map((file) => [file.path, file]));
  const historyOf = new Map(dna.history.files.map((entry) => [entry.path, entry]));
  const importers = new Map<string, number>();
  for (const { from, to } of dna.dependencies.edges) {
    if (isOwnCode(fileAt.get(from))) increment(importers, to);
  }
  const focus = neighbourhoodOf(dna, fileAt);
  const focusFirst: View['focusFirst'] = (items, pathsOf) => {
    if (focus.closeness.size === 0) return [...items];
    const closeness = (item: (typeof items)[number]) =>
      Math.max(0, ...pathsOf(item).map((path) => focus.closeness.get(path) ?? 0));
    return items.toSorted((a, b) => closeness(b) - closeness(a));
  };
  const chanceOf = memoize(({ path, loc = 0, category, role, symbols }: ModuleNode): number =>
    Math.exp(
      WEIGHT.commits * Math.log1p(historyOf.get(path)?.recentCommits ?? 0) +
        WEIGHT.authors * Math.log1p(historyOf.get(path)?.recentAuthors ?? 0) +
        WEIGHT.lines * Math.log1p(loc) +
        WEIGHT.importers * Math.log1p(importers.get(path) ?? 0) -
        (category === 'tooling' ? TOOLING_PENALTY : 0) -
        (isRecord(path, { role, symbols }) ? RECORD_PENALTY : 0),
    ),
  );
  const purposeAt = new Map(dna.purposes?.map(({ path, text }) => [path, text]));
  // Templates come by the hundred, so only a long brief names them.
  const isMappable = (file: ModuleNode) => budget > SHORT_BRIEF || !isTemplate(file);
  // A repository of nothing but examples, tests or templates is about those.
  const mapped = files.some(isOwnCode) ? withoutSettings(files.filter(isMappable)) : files;
  const ranked = focusFirst(rankBy(mapped, chanceOf), ({ path }) => [path]);
  return { dna, budget, files, fileAt, historyOf, importers, ranked, chanceOf, purposeAt, focus, focusFirst };
}
