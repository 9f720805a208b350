// Where facts are cached, and under which key.
import { createHash } from 'node:crypto';
import { type Cache, openCache, peekCache } from '../host/cache.js';
import { decode, isCleanUtf8 } from '../host/decode.js';
import { findRepository, type Repository } from '../host/git/repository.js';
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
const projectStore = (root: string, repository?: Repository): string => repository?.commonDir ?? root;
/** For files that are parsed outside an analysis. Saving one to the project's store would push out others. */
const strayStore = (root: string): string => `stray ${root}`;

export const openFactCache = (root: string, repository?: Repository): Cache =>
  openStore(projectStore(root, repository));
/** Apart from the facts, so that a new migration does not have those written again. */
export const openDocumentCache = (root: string, repository?: Repository): Cache =>
  openStore(`documents ${projectStore(root, repository)}`);
export const openStrayCache = (root: string): Cache => openStore(strayStore(root));

/** The facts of this content, possibly as an earlier release found them. */
export function peekFacts(root: string, path: string, bytes: Buffer): FileFacts | undefined {
  const key = factKey(hashOf(isCleanUtf8(bytes) ? bytes : decode(bytes).text), path);
  const facts = peekCache(projectStore(root, findRepository(root)), key) ?? peekCache(strayStore(root), key);
  return facts as FileFacts | undefined;
}
