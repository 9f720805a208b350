import { stringsAt } from '../../model/loose.js';
import { baseOf, joinPath } from '../../model/paths.js';
import type { EntryPointFinder } from '../shared/entry-points.js';

/** Its commands seldom have an extension, so they are not among the analysed files. */
export const composerEntryPoints: EntryPointFinder = (own, { documents, tree }) =>
  stringsAt(documents.json(own.path), 'bin')
    .map((file) => joinPath(own.directory, file))
    .filter(tree.has)
    .map((path) => ({ path, kind: 'command', name: baseOf(path), evidence: `bin in ${own.path}` }));
