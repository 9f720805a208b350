// A folder that holds repositories is listed as one project, each by its own git.
import { join } from 'node:path';
import type { BuiltInIgnores } from '../built-in-ignores.js';
import type { Listing } from '../file-tree.js';
import { walk } from '../walk.js';
import { listFiles, skippedRepository } from './list-files.js';

/** A lone repository among loose files is a clone that the project keeps, and stays left out. */
export async function listFolder(root: string, ignores: BuiltInIgnores): Promise<Listing> {
  const { nested, ...loose } = walk(root, ignores);
  if (nested.length < (loose.paths.length > 0 ? 2 : 1))
    return { ...loose, diagnostics: [...loose.diagnostics, ...nested.map(skippedRepository)] };
  const members = await Promise.all(
    nested.map(async (folder): Promise<Listing> => {
      const top = join(root, folder);
      const { paths, diagnostics } = await listFiles(top, ignores).catch(() => walk(top, ignores));
      return {
        paths: paths.map((path) => `${folder}/${path}`),
        diagnostics: diagnostics.map((each) => ({ ...each, path: `${folder}/${each.path}` })),
      };
    }),
  );
  return {
    paths: [loose, ...members].flatMap(({ paths }) => paths),
    diagnostics: [loose, ...members].flatMap(({ diagnostics }) => diagnostics),
    repositories: nested.sort(),
  };
}
