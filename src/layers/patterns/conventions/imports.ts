// How files import and export. A language that leaves no choice casts no vote.
import type { Survey } from '../../../ecosystems/shared/survey.js';
import type { ConventionEvidence } from '../../../model/dna.js';
import type { ImportFact } from '../../../model/facts.js';
import type { Family } from '../../../model/families.js';
import { isSettled } from '../../../model/habits.js';
import type { SourceFile } from '../../../model/source-file.js';
import { tally, type Vote } from './tally.js';

const isDotted = ({ specifier }: ImportFact) => specifier.startsWith('.');

const PATH_STYLE: Partial<Record<Family, (fact: ImportFact) => string | undefined>> = {
  web: (fact) => (isDotted(fact) ? 'relative' : /^\w/.test(fact.specifier) ? 'absolute' : 'alias'),
  python: (fact) => (isDotted(fact) ? 'relative' : 'absolute'),
  solidity: (fact) => (isDotted(fact) ? 'relative' : fact.specifier.startsWith('@') ? 'alias' : 'absolute'),
  rust: ({ specifier }) =>
    /^crate\b/.test(specifier) ? 'absolute' : /^(super|self)\b/.test(specifier) ? 'relative' : undefined,
  ruby: (fact) => (isDotted(fact) || fact.form?.includes('relative') ? 'relative' : 'absolute'),
};

/** With fewer imports than this, a file is in alphabetical order by chance too often. */
const LEAST_TO_SORT = 3;
const MOST_GROUPS = 3;
/** What fewer of the files than this do is no habit of the project, however well those few agree. */
const LEAST_VOTERS = 0.1;
/** In this many files, sorted imports are no chance, and explain why the project's own come first or last. */
const LEAST_SORTED_FILES = 5;

/** Imports within one package: one of another package has to use that package's name. */
export function pathStyle(files: readonly SourceFile[], family: Family, survey: Survey) {
  const styleOf = PATH_STYLE[family];
  if (!styleOf) return undefined;
  const votes: Vote[] = [];
  for (const file of files) {
    const owner = survey.packageOf(file);
    const isNear = (path: string) => {
      const target = survey.fileAt.get(path);
      return target !== undefined && survey.packageOf(target) === owner;
    };
    const near = new Set(file.links.flatMap(({ to, specifier }) => (isNear(to) ? specifier : [])));
    for (const fact of file.facts.imports) {
      const style = near.delete(fact.specifier) && styleOf(fact);
      if (style) votes.push([style, file.path]);
    }
  }
  const voters = new Set(votes.map(([, path]) => path)).size;
  return voters >= files.length * LEAST_VOTERS ? tally('importStyle.pathStyle', votes) : undefined;
}

function ordersOf({ facts, links }: SourceFile): { hasBoth: boolean; orders: string[] } | undefined {
  const own = new Set(links.map(({ specifier }) => specifier));
  const imports = facts.imports.filter(
    ({ kind, deferred, typeOnly, form }) =>
      kind === 'import' && !deferred && !typeOnly && form !== 'mod' && form !== 'static',
  );
  const shape = imports.map((fact) => (own.has(fact.specifier) || isDotted(fact) ? 'i' : 'e')).join('');
  const hasBoth = shape.includes('i') && shape.includes('e');
  if (!hasBoth && imports.length < LEAST_TO_SORT) return undefined;
  const names = imports.map(({ specifier }) => specifier);
  // Sorting starts afresh with each group, as after the standard library.
  const restarts = Math.min(MOST_GROUPS - 1, Math.floor(names.length / (LEAST_TO_SORT + 2)));
  const isSorted = (list: string[]) =>
    list.filter((name, at) => (list[at - 1] ?? '') > name).length <= restarts;
  const orders = [
    hasBoth && !shape.includes('ie') && 'external-first',
    hasBoth && !shape.includes('ei') && 'internal-first',
    (isSorted(names) || isSorted(names.map((name) => name.toLowerCase()))) && 'alphabetical',
  ];
  return { hasBoth, orders: orders.filter((order) => order !== false) };
}

/** A file may keep several orders at once; the one that most files keep is the habit. */
export function importOrder(files: readonly SourceFile[]): ConventionEvidence | undefined {
  const all = files.flatMap((file) => {
    const found = ordersOf(file);
    return found ? [{ ...found, path: file.path }] : [];
  });
  const telling = [all.filter(({ hasBoth }) => hasBoth), all].find(
    ({ length }) => length >= files.length * LEAST_VOTERS,
  );
  if (!telling) return undefined;
  const keepers = (order: string) => telling.filter(({ orders }) => orders.includes(order)).length;
  const grouped = ['external-first', 'internal-first'];
  const candidates =
    telling.length >= LEAST_SORTED_FILES ? ['alphabetical', ...grouped] : [...grouped, 'alphabetical'];
  const [best = ''] = candidates.sort((a, b) => keepers(b) - keepers(a));
  return tally(
    'importStyle.ordering',
    telling.map(({ orders, path }) => [orders.includes(best) ? best : 'unordered', path]),
  );
}

function exportsOf({ facts }: SourceFile): string | undefined {
  const own = facts.symbols.filter((symbol) => symbol.exported && !symbol.parent);
  if (facts.imports.filter(({ kind }) => kind === 'reexport').length > own.length) return 'barrel';
  if (own.some(({ name, exportedAs }) => name === 'default' || exportedAs?.includes('default')))
    return 'default';
  return own.length > 0 ? 'named' : undefined;
}

/** By file, unless most imports go through files that only pass names on. A component file has no choice. */
export function exportStyle(files: readonly SourceFile[], family: Family): ConventionEvidence | undefined {
  if (family !== 'web') return undefined;
  const styles = new Map(
    files.filter(({ language }) => language.endsWith('script')).map((file) => [file.path, exportsOf(file)]),
  );
  const throughBarrels = tally(
    'exportStyle',
    files
      .filter(({ path }) => styles.get(path) !== 'barrel')
      .flatMap(({ links }) =>
        links.map(({ to }): Vote => [styles.get(to) === 'barrel' ? 'barrel' : 'direct', to]),
      ),
  );
  if (throughBarrels?.value === 'barrel' && isSettled(throughBarrels)) return throughBarrels;
  return tally(
    'exportStyle',
    [...styles].flatMap(([path, style]): Vote[] => (style ? [[style, path]] : [])),
  );
}
