// Hashes of files that are not parsed. Line endings and encoding do not count, as they differ between a checkout
// and its commit.
import { createHash } from 'node:crypto';
import { LIMITS } from '../model/limits.js';
import type { Cache } from './cache.js';
import { decode, isCleanUtf8 } from './decode.js';
import type { FileTree } from './file-tree.js';

const HASH_LENGTH = 12;

export function digestOf(content: string | Buffer): string {
  return createHash('sha1').update(content).digest('hex').slice(0, HASH_LENGTH);
}

/** Path → hash, without the files that cannot be read whole. */
export async function hashContents(
  tree: FileTree,
  paths: readonly string[],
  cache: Cache,
): Promise<Map<string, string>> {
  await tree.preload?.(paths);
  const hashes = new Map<string, string>();
  for (const path of paths) {
    const stamp = tree.stampOf?.(path);
    const [knownStamp, known] = cache.get(`hash ${path}`)?.split(' ') ?? [];
    if (known && knownStamp === stamp) {
      hashes.set(path, known);
      continue;
    }
    const result = tree.read(path, LIMITS.sourceBytes);
    if (result.status !== 'read') continue;
    const hash = digestOf(isCleanUtf8(result.bytes) ? result.bytes : decode(result.bytes).text);
    hashes.set(path, hash);
    if (stamp) cache.set(`hash ${path}`, `${stamp} ${hash}`);
  }
  return hashes;
}
