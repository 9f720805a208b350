// What the build tools of C and C++ have in common.
import { isWithin } from '../../model/paths.js';
import type { Workbench } from './commands.js';
import { declaredEntry, type EntryPointFinder } from './entry-points.js';
import { type FormatTool, layoutAt, optionsIn } from './formatters.js';

/** Whether any of the build's files with this name says so. */
export function buildFileSays({ own, survey }: Workbench, name: string, pattern: RegExp): boolean {
  return survey.tree
    .named(name)
    .some((path) => isWithin(path, own.directory) && pattern.test(survey.documents.text(path) ?? ''));
}

/** The header that is named for the project. */
export const mainHeader: EntryPointFinder = (own, survey) => {
  const name = own.name?.toLowerCase();
  const stems = [`include/${name}/${name}`, `include/${name}`, `src/${name}`, `lib/${name}`, name, own.name];
  if (name?.startsWith('lib')) stems.push(`include/${name.slice('lib'.length)}`);
  return name
    ? declaredEntry(
        own,
        survey,
        'library',
        own.name,
        ...stems.flatMap((stem) => [`${stem}.h`, `${stem}.hpp`]),
      )
    : [];
};

export const CLANG_FORMAT: FormatTool = {
  name: 'clang-format',
  files: ['.clang-format', '_clang-format'],
  read: (path, survey) =>
    layoutAt(optionsIn(path, survey), { tabs: 'UseTab', indent: 'IndentWidth', width: 'ColumnLimit' }),
};
