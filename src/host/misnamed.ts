// Files whose names are not UTF-8. Decoded, such a name opens nothing, for us or for the reader of our output.
import { isUtf8 } from 'node:buffer';
import type { Listing } from './file-tree.js';
import { isLink, kindOf } from './files.js';

/** What decoding leaves of a byte that it cannot read. A well-formed name may hold it too. */
const REPLACEMENT = '\ufffd';

export function isMisnamedOnDisk(root: string, path: string): boolean {
  return path.includes(REPLACEMENT) && kindOf(`${root}/${path}`) === 'absent' && !isLink(`${root}/${path}`);
}

/** Those among the paths in the output of `git ls-tree -z`. */
export function misnamedInTree(output: Buffer): Set<string> {
  if (isUtf8(output)) return new Set();
  const names = output
    .toString('latin1')
    .split('\0')
    .map((record) => Buffer.from(record.slice(record.indexOf('\t') + 1), 'latin1'));
  return new Set(names.filter((name) => !isUtf8(name)).map(String));
}

export function withoutMisnamed<T extends Listing>(listing: T, isMisnamed: (path: string) => boolean): T {
  const misnamed = new Set(listing.paths.filter(isMisnamed));
  if (misnamed.size === 0) return listing;
  const message = 'its name is not UTF-8; rename it to have it read';
  return {
    ...listing,
    paths: listing.paths.filter((path) => !misnamed.has(path)),
    diagnostics: [
      ...listing.diagnostics,
      ...Array.from(misnamed, (path) => ({ kind: 'skipped', path, message })),
    ],
  };
}
