import type { Dirent } from 'node:fs';
import { join } from 'node:path';
import type { BuiltInIgnores } from './built-in-ignores.js';
import type { Listing } from './file-tree.js';
import { exists, readFolder, reasonOf } from './files.js';
import { createIgnoreTest } from './ignore-rules.js';
import { isMisnamedOnDisk } from './misnamed.js';

/** Lists a folder where git cannot. Links are listed as files and never followed; repositories are only named. */
export function walk(root: string, ignores: BuiltInIgnores): Listing & { nested: string[] } {
  const isIgnored = createIgnoreTest(root, ignores);
  const listing: Listing = { paths: [], diagnostics: [] };
  const nested: string[] = [];
  const skip = (path: string, message: string) =>
    listing.diagnostics.push({ kind: 'skipped', path, message });
  const folders = [''];
  for (let folder = folders.pop(); folder !== undefined; folder = folders.pop()) {
    let entries: Dirent[] = [];
    try {
      entries = readFolder(join(root, folder));
    } catch (error) {
      skip(folder || '.', reasonOf(error));
    }
    for (const entry of entries) {
      const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
      if (isIgnored(path, entry.isDirectory())) continue;
      if (!entry.isDirectory() || isMisnamedOnDisk(root, path)) listing.paths.push(path);
      else if (exists(join(root, path, '.git'))) nested.push(path);
      else folders.push(path);
    }
  }
  return { ...listing, nested };
}
