import type { Cache } from '../host/cache.js';
import { createFileTree } from '../host/file-tree.js';
import { languageOfPath } from '../languages/registry.js';
import type { FileFacts } from '../model/facts.js';
import { readSources } from './read-sources.js';

/** The facts of one source file, with no project around it. */
export async function factsOfBytes(
  path: string,
  bytes: Buffer,
  cache: Cache,
): Promise<FileFacts | undefined> {
  if (!languageOfPath(path)) return undefined;
  const tree = createFileTree('', { paths: [path], diagnostics: [] }, () => ({ status: 'read', bytes }));
  const [file] = await readSources([path], { tree, cache, report: () => {} });
  return file?.facts;
}
