// What the build tools of C and C++ have in common.
import { rankBy } from '../../model/collections.js';
import { dirOf, isWithin, joinPath, relativeTo, stemOf } from '../../model/paths.js';
import type { Workbench } from './commands.js';
import { declaredEntry, type EntryPointFinder } from './entry-points.js';
import { type FormatTool, layoutAt, optionsIn } from './formatters.js';
import { fileReach, type Package, type Survey } from './survey.js';

/** Whether any of the build's files with this name says so. */
export function buildFileSays({ own, survey }: Workbench, name: string, pattern: RegExp): boolean {
  return survey.tree
    .named(name)
    .some((path) => isWithin(path, own.directory) && pattern.test(survey.documents.text(path) ?? ''));
}

/** Of the headers in `include/<name>/`, the one that includes most of the others, if one does. */
function widestHeader(own: Package, survey: Survey, name: string): string | undefined {
  const folder = joinPath(own.directory, 'include', name);
  const headers = own.production.filter(({ path }) => dirOf(path) === folder);
  const [widest] = rankBy(headers, ({ path }) => fileReach(path, survey));
  const included = headers.filter(({ path }) => widest?.links.some(({ to }) => to === path));
  return widest && included.length * 2 >= headers.length - 1
    ? relativeTo(widest.path, own.directory)
    : undefined;
}

/** The header that is named for the project, else the widest of its public ones. */
export const mainHeader: EntryPointFinder = (own, survey) => {
  const name = own.name?.toLowerCase();
  if (!name) return [];
  const stems = [`include/${name}/${name}`, `include/${name}`, `src/${name}`, `lib/${name}`, name, own.name];
  if (name.startsWith('lib')) stems.push(`include/${name.slice('lib'.length)}`);
  const named = stems.flatMap((stem) => [`${stem}.h`, `${stem}.hpp`]);
  // A program keeps its own declarations in such a header.
  const isProgram = own.production.some(
    ({ path, facts }) => facts.hasMain && [name, 'main'].includes(stemOf(path).toLowerCase()),
  );
  const offered = isProgram ? named.filter((path) => path.startsWith('include/')) : named;
  const found = declaredEntry(own, survey, 'library', own.name, ...offered);
  return found.length > 0 || isProgram
    ? found
    : declaredEntry(own, survey, 'library', own.name, widestHeader(own, survey, name));
};

export const hasMainHeader = (own: Package, survey: Survey): boolean =>
  mainHeader(own, survey, false).length > 0;

export const CLANG_FORMAT: FormatTool = {
  name: 'clang-format',
  files: ['.clang-format', '_clang-format'],
  read: (path, survey) =>
    layoutAt(optionsIn(path, survey), { tabs: 'UseTab', indent: 'IndentWidth', width: 'ColumnLimit' }),
};
