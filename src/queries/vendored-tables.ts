import type { Sources } from '../analyze.js';
import { NO_CACHE } from '../host/cache.js';
import { LIMITS } from '../model/limits.js';
import type { SourceFile } from '../model/source-file.js';
import { TABLE_REASON } from '../reading/vendored-tables.js';

/** Those of the files that the analysis only listed and whose text holds `word`, now with their symbols. */
export async function parseTables({ run }: Sources, files: SourceFile[], word = ''): Promise<SourceFile[]> {
  const parsed: SourceFile[] = [];
  for (const file of files.filter(({ facts }) => facts.notParsed === TABLE_REASON)) {
    const result = run.tree.read(file.path, LIMITS.sourceBytes);
    if (result.status !== 'read' || !result.bytes.includes(word)) continue;
    const { factsOfBytes } = await import('../reading/single-file.js');
    parsed.push({ ...file, facts: (await factsOfBytes(file.path, result.bytes, NO_CACHE)) ?? file.facts });
  }
  return parsed;
}
