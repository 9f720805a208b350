import type { EntryPoint } from '../../model/dna.js';
import { joinPath } from '../../model/paths.js';
import type { Package, Survey } from './survey.js';

/** `isApplication`: the package is built on an application framework. */
/** `rootFiles` are those of all frameworks. */
export type EntryPointFinder = (
  own: Package,
  survey: Survey,
  isApplication: boolean,
  rootFiles?: readonly string[],
) => EntryPoint[];

/** The first of the package's files that is among those analysed. */
export function declaredEntry(
  own: Package,
  survey: Survey,
  kind: EntryPoint['kind'],
  name: string | undefined,
  ...files: (string | undefined)[]
): EntryPoint[] {
  const path = files
    .map((file) => file && joinPath(own.directory, file))
    .find((each) => each && survey.fileAt.get(each)?.category === 'production');
  return path ? [{ path, kind, ...(name && { name }), evidence: `the ${kind} of ${own.path}` }] : [];
}
