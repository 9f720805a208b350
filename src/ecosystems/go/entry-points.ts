import { baseOf, dirOf, stemOf } from '../../model/paths.js';
import { declaredEntry, type EntryPointFinder } from '../shared/entry-points.js';

/** With less of the module's files than this, its top package is a stub beside the real code. */
const LEAST_TOP_SHARE = 0.25;

/** A Go package has no entry file; by custom the one named for it holds its core, or else the one that documents it. */
export const goEntryPoints: EntryPointFinder = (own, survey) => {
  const top = own.production.filter(
    ({ path, facts }) => dirOf(path) === own.directory && facts.namespace !== 'main',
  );
  const isMain = top.length >= own.production.length * LEAST_TOP_SHARE;
  const core =
    top.find(({ path, facts }) => stemOf(path) === facts.namespace) ??
    top.find(({ facts }) => isMain && facts.doc?.startsWith('Package '));
  return declaredEntry(own, survey, 'library', own.name, core && baseOf(core.path));
};
