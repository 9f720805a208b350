// The edits that add, refresh and remove briefs.
import type { DnaOutput } from '../model/dna.js';
import { type Author, withBlock, withoutBlock } from './block.js';
import { fingerprintOf, markedBrief } from './brief.js';
import type { ContextFile } from './context-files.js';
import type { Edit } from './edits.js';

export function removeBrief({ path, file, block, preamble }: ContextFile): Edit[] {
  return block
    ? [{ path, status: 'removed', change: { file, text: withoutBlock(file, block, preamble) } }]
    : [];
}

export function refreshBriefs(
  dna: DnaOutput,
  files: readonly ContextFile[],
  { check, force, author = 'sync' }: { check?: boolean; force?: boolean; author?: Author },
): Edit[] {
  const fingerprint = fingerprintOf(dna);
  return files.map(({ path, file, block, preamble }) => {
    if (block?.fingerprint === fingerprint && !force) return { path, status: 'fresh' };
    if (check) return { path, status: block ? 'stale' : 'missing' };
    const brief = markedBrief(dna, { fingerprint, author: block?.author ?? author }, file.adapt);
    const change = { file, text: withBlock(file, block, brief, preamble) };
    return { path, status: 'written', summary: ['the brief, between two markers'], change };
  });
}

/** The text of each file that holds a brief once the edits are made. */
export function briefsAfter(existing: readonly ContextFile[], edits: readonly Edit[]): Map<string, string> {
  return new Map([
    ...existing.map(({ path, file }) => [path, file.text ?? ''] as const),
    ...edits.flatMap(({ path, change }) => (change?.text ? [[path, change.text] as const] : [])),
  ]);
}
