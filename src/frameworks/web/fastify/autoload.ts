// Each file that `@fastify/autoload` finds is mounted under its folder's path. An index file speaks for its folder.

import type { Project } from '../../../languages/language.js';
import type { MountFact } from '../../../model/facts.js';
import { dirOf, isWithin, joinPath, relativeTo, stemOf } from '../../../model/paths.js';
import type { CreateLinker } from '../../framework.js';
import { joinRoute } from '../../shared/routes.js';

function expand(mount: MountFact, path: string, { files }: Project): MountFact[] {
  if (mount.folder === undefined) return [mount];
  const top = joinPath(dirOf(path), mount.folder);
  const found = [...files.keys()].filter((each) => isWithin(each, top) && each !== path);
  const indexed = new Set(found.filter((each) => stemOf(each) === 'index').map(dirOf));
  return found
    .filter((each) => stemOf(each) === 'index' || !indexed.has(dirOf(each)))
    .map((file) => {
      const folders = relativeTo(dirOf(file), top).replace(/(^|\/)_/g, '$1:');
      return { router: mount.router, file, prefix: joinRoute(mount.prefix, folders) };
    });
}

export const createLinker: CreateLinker =
  (project) =>
  ({ path, facts: { mounts } }) =>
    mounts?.some((mount) => mount.folder !== undefined)
      ? { mounts: mounts.flatMap((mount) => expand(mount, path, project)) }
      : undefined;
