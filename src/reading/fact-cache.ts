// Where facts are cached, and under which key.
import { createHash } from 'node:crypto';
import { type Cache, openCache } from '../host/cache.js';
import { decode, isCleanUtf8 } from '../host/decode.js';
import type { Repository } from '../host/git/repository.js';
import { readAsset } from '../host/package.js';
import type { FileFacts } from '../model/facts.js';
import { dialectOf } from '../model/paths.js';

/** In hexadecimal digits: 80 bits tell files apart, and keep snapshots small. */
const HASH_LENGTH = 20;

export function hashOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, HASH_LENGTH);
}

export const factKey = (hash: string, path: string): string => hash + dialectOf(path);

const openStore = (identity: string): Cache => openCache(identity, readAsset('extractor-version').toString());

/** Worktrees of one repository share a store, since most of their files are the same. */
export function openFactCache(root: string, repository?: Repository): Cache {
  return openStore(repository?.commonDir ?? root);
}

/** For files that are parsed outside an analysis. Saving one to the project's store would push out others. */
export function openStrayCache(root: string): Cache {
  return openStore(`stray ${root}`);
}

export function cachedFacts(cache: Cache, path: string, bytes: Buffer): FileFacts | undefined {
  const json = cache.get(factKey(hashOf(isCleanUtf8(bytes) ? bytes : decode(bytes).text), path));
  return json ? JSON.parse(json) : undefined;
}
