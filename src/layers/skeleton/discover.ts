import { selection } from '../../config/selection.js';
import type { Settings } from '../../config/settings.js';
import type { FileTree } from '../../host/file-tree.js';
import { LANGUAGES } from '../../languages/registry.js';
import { DnaError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { extensionOf } from '../../model/paths.js';
import { formatNumber } from '../../model/text.js';

/** The source files to analyse, in path order. */
export async function discoverSources(tree: FileTree, settings: Settings): Promise<string[]> {
  const isSelected = await selection(settings);
  const wanted = LANGUAGES.filter(({ id }) => settings.languages?.includes(id) ?? true);
  const extensions = new Set(
    wanted.flatMap((each) => [...each.extensions, ...(each.sharedExtensions ?? [])]),
  );
  const paths = tree.paths.filter(
    (path) => extensions.has(extensionOf(path).toLowerCase()) && isSelected(path),
  );
  if (paths.length <= LIMITS.sourceFiles) return paths;
  throw new DnaError(
    `${tree.root} has ${formatNumber(paths.length)} source files, over the limit of ${formatNumber(LIMITS.sourceFiles)}. ` +
      'Narrow it with --scope, or with `ignore` in .codedna.yaml.',
  );
}
