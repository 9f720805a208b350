import type { Sources } from '../analyze.js';
import { NO_CACHE } from '../host/cache.js';
import { LIMITS } from '../model/limits.js';
import type { SourceFile } from '../model/source-file.js';
import { VENDORED_REASON } from '../reading/vendored-modules.js';

/** An answer has room for no more, and a name that more files have needs its file anyway. */
const MOST_PARSED = 100;

export const isOnlyListed = ({ facts }: SourceFile): boolean => facts.notParsed === VENDORED_REASON;

/** `files`, with the symbols of those that the analysis only listed and whose text holds `word`. */
export async function withVendored({ run }: Sources, files: SourceFile[], word = ''): Promise<SourceFile[]> {
  const parsed = new Map<SourceFile, SourceFile>();
  for (const file of files.filter(isOnlyListed)) {
    const result = run.tree.read(file.path, LIMITS.sourceBytes);
    if (result.status !== 'read' || !result.bytes.includes(word)) continue;
    const { factsOfBytes } = await import('../reading/single-file.js');
    parsed.set(file, {
      ...file,
      facts: (await factsOfBytes(file.path, result.bytes, NO_CACHE)) ?? file.facts,
    });
    if (parsed.size === MOST_PARSED) break;
  }
  return files.map((file) => parsed.get(file) ?? file);
}
