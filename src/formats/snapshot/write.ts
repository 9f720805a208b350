import { type DumpOptions, dump } from 'js-yaml';
import type { DnaOutput } from '../../model/dna.js';
import { DnaError } from '../../model/errors.js';
import { LIMITS, megabytes } from '../../model/limits.js';
import { dumpByPieces } from './dump-pieces.js';

/** No aliases and no folded lines: each value stands whole where it is used, for `grep` and for line diffs. */
const STYLE: DumpOptions = { noRefs: true, lineWidth: -1, skipInvalid: true };

/** V8 holds no string of much over 500 MB. */
function unlessTooLong(write: () => string): string {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof RangeError && /string length/.test(error.message))) throw error;
    throw new DnaError(
      `The snapshot would be far over the limit of ${megabytes(LIMITS.snapshotBytes)}. Narrow it with --scope.`,
    );
  }
}

/** The whole snapshot as YAML; no token budget applies. */
export function formatYaml({ diagnostics, ...rest }: DnaOutput): string {
  // The last list is in brackets because a block list that is cut short is still valid YAML.
  const entries = diagnostics.map((entry) => `\n  ${dump(entry, { ...STYLE, flowLevel: 0 }).trimEnd()}`);
  return unlessTooLong(() => `${dumpByPieces(rest, STYLE)}diagnostics: [${entries.join(',')}]\n`);
}

/** The same data as `formatYaml`, as JSON. */
export function formatJson(dna: DnaOutput): string {
  return unlessTooLong(() => `${JSON.stringify(dna, null, 2)}\n`);
}
