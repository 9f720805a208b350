import { baseOf, dirOf, stemOf } from '../../model/paths.js';
import { declaredEntry, type EntryPointFinder } from '../shared/entry-points.js';

/** A Go package has no entry file; by custom the one named for it holds its core. */
export const goEntryPoints: EntryPointFinder = (own, survey) => {
  const namesake = own.production.find(
    ({ path, facts }) =>
      dirOf(path) === own.directory && facts.namespace !== 'main' && stemOf(path) === facts.namespace,
  );
  return declaredEntry(own, survey, 'library', own.name, namesake && baseOf(namesake.path));
};
