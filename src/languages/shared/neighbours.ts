import { isWithin } from '../../model/paths.js';
import type { Project } from '../language.js';

/** Among repositories side by side, a dependency from a registry is the package of that name in another of them. */
export function neighbourNamed(
  { tree, manifests }: Project,
  ecosystem: string,
  name: string,
  user: string,
): string | undefined {
  const own = tree.repositories?.find((folder) => isWithin(user, folder));
  if (own === undefined) return undefined;
  const namesakes = manifests.filter(
    (each) => each.ecosystem === ecosystem && each.name === name && !isWithin(each.directory, own),
  );
  // A fixture or a copy of the same name lies deeper than the package itself.
  return namesakes.sort((a, b) => a.directory.split('/').length - b.directory.split('/').length)[0]
    ?.directory;
}
