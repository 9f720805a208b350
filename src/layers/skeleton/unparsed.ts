// The project's own files that no parser of ours reads, so that the rest is not taken for the whole.

import { selection } from '../../config/selection.js';
import type { Settings } from '../../config/settings.js';
import type { Project } from '../../languages/language.js';
import { unparsedKindOf } from '../../languages/unparsed.js';
import { compareText, groupBy, mostFirst } from '../../model/collections.js';
import type { Unparsed } from '../../model/dna.js';
import { commonFolder } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { createCategorizer } from './categories.js';

const MOST_FOLDERS = 4;

/** The folder that holds them all; or, where that is the root, those at the top that hold most. */
function homesOf(paths: string[]): string[] {
  const common = commonFolder(paths);
  if (common !== '') return [common];
  const parts = groupBy(paths, (path) => path.slice(0, path.indexOf('/') + 1));
  return mostFirst(Array.from(parts.values(), (own) => [commonFolder(own), own.length]))
    .slice(0, MOST_FOLDERS)
    .map(([folder]) => folder);
}

const NO_FACTS = { symbols: [], imports: [], complexity: 0, nesting: 0, loc: 0 };
const unread = (path: string) => ({ path, language: '', hash: '', facts: NO_FACTS });

/** Most files first. */
export async function findUnparsed(
  context: Omit<Project, 'files'> & { settings: Settings },
  files: readonly SourceFile[],
): Promise<Unparsed[]> {
  const { settings } = context;
  if (settings.languages) return [];
  const project = { ...context, files: new Map(files.map((file) => [file.path, file])) };
  const [isSelected, categoryOf] = await Promise.all([selection(settings), createCategorizer(project)]);
  const kinds = groupBy(project.tree.paths, (path) => !project.files.has(path) && unparsedKindOf(path));
  const isOwn = (path: string) => isSelected(path) && categoryOf(unread(path)) === 'production';
  return [...kinds]
    .flatMap(([kind, all]) => {
      const paths = kind ? all.filter(isOwn) : [];
      return kind && paths.length > 0 ? { ...kind, files: paths.length, folders: homesOf(paths) } : [];
    })
    .sort((a, b) => b.files - a.files || compareText(a.language, b.language));
}
