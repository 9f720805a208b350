// Parses files that are in none of our languages, such as SQL, unless their content is in the cache.
import type { Parsed } from '../frameworks/orm.js';
import type { Cache } from '../host/cache.js';
import { decode } from '../host/decode.js';
import type { FileTree } from '../host/file-tree.js';
import { LIMITS, megabytes } from '../model/limits.js';
import { extensionOf } from '../model/paths.js';
import { hashOf } from './fact-cache.js';

type LoadParser = () => Promise<{ parse(text: string): Parsed<unknown> }>;

const unread = (reason: string): Parsed<never> => ({
  items: [],
  problem: { line: 1, message: `not read: ${reason}` },
});

/** In the order of `paths`. Files of one extension must have one parser. */
export async function readDocuments(
  paths: readonly string[],
  loadParser: LoadParser,
  { tree, cache }: { tree: FileTree; cache: Cache },
): Promise<(Parsed<unknown> & { path: string })[]> {
  async function read(path: string): Promise<Parsed<unknown>> {
    const stamp = tree.stampOf?.(path);
    const stampKey = stamp && `${stamp} ${path}`;
    const knownKey = stampKey && cache.get(stampKey);
    const known = knownKey && cache.get(knownKey);
    if (known) return JSON.parse(known);

    const result = tree.read(path, LIMITS.sourceBytes);
    if (result.status === 'absent') return { items: [] };
    if (result.status === 'refused') return unread(result.reason);
    if (result.status === 'too-large') return unread(`it is over ${megabytes(LIMITS.sourceBytes)}`);
    const key = hashOf(result.bytes) + extensionOf(path);
    if (stampKey) cache.set(stampKey, key);
    const stored = cache.get(key);
    const json = stored ?? JSON.stringify((await loadParser()).parse(decode(result.bytes).text));
    if (!stored) cache.set(key, json);
    return JSON.parse(json);
  }

  await tree.preload?.(paths);
  const documents = [];
  for (const path of paths) documents.push({ path, ...(await read(path)) });
  return documents;
}
