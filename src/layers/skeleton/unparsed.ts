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

/** No such file is read, so each is taken to be of a usual length. */
const ASSUMED_FACTS = { symbols: [], imports: [], complexity: 0, nesting: 0, loc: 100 };

/** A stand-in for each such file, which knows its language and its category and nothing of its content. */
export async function listUnparsed(
  context: Omit<Project, 'files'> & { settings: Settings },
  files: readonly SourceFile[],
): Promise<SourceFile[]> {
  const { settings } = context;
  if (settings.languages) return [];
  const project = { ...context, files: new Map(files.map((file) => [file.path, file])) };
  const [isSelected, categoryOf] = await Promise.all([selection(settings), createCategorizer(project)]);
  return project.tree.paths.flatMap((path): SourceFile[] => {
    const language = project.files.has(path) ? undefined : unparsedKindOf(path)?.language;
    if (!language || !isSelected(path)) return [];
    const file = { path, language, hash: '', facts: ASSUMED_FACTS };
    return [
      { ...file, links: [], external: [], unresolved: [], category: categoryOf(file), role: 'unknown' },
    ];
  });
}

/** Most files first. */
export function summariseUnparsed(standIns: readonly SourceFile[]): Unparsed[] {
  const paths = standIns.filter(({ category }) => category === 'production').map(({ path }) => path);
  return [...groupBy(paths, unparsedKindOf)]
    .flatMap(([kind, own]) => (kind ? { ...kind, files: own.length, folders: homesOf(own) } : []))
    .sort((a, b) => b.files - a.files || compareText(a.language, b.language));
}
