import type { Diagnostic, ModuleNode } from '../model/dna.js';
import { ancestorsOf } from '../model/paths.js';
import type { Side, Sides } from './side.js';
import type { DnaDiff } from './types.js';

/** A file that was added (no `old`), removed (no `now`), edited or moved. */
export interface FilePair {
  old?: ModuleNode;
  now?: ModuleNode;
}

/** Data built by hand may have no hashes. */
const contentOf = ({ hash, loc, symbols }: ModuleNode): string => hash ?? JSON.stringify([loc, symbols]);

export function changedFiles({ before, after, renamed }: Sides): FilePair[] {
  const pairs: FilePair[] = [];
  const unpaired = new Map(after.files);
  for (const old of before.files.values()) {
    const now = after.files.get(renamed(old.path));
    if (now) unpaired.delete(now.path);
    if (now?.path !== old.path || contentOf(now) !== contentOf(old)) pairs.push({ old, now });
  }
  for (const now of unpaired.values()) pairs.push({ now });
  return pairs;
}

export function fileChanges(pairs: FilePair[]): DnaDiff['fileChanges'] {
  const changes: DnaDiff['fileChanges'] = { added: [], removed: [], modified: [], moved: [] };
  for (const { old, now } of pairs) {
    if (old && now) {
      if (old.path === now.path) changes.modified.push(now.path);
      else changes.moved.push({ from: old.path, to: now.path, edited: contentOf(old) !== contentOf(now) });
    } else if (now) changes.added.push(now.path);
    else if (old) changes.removed.push(old.path);
  }
  return changes;
}

/** The files whose symbols and imports this side does not know, since it listed them without parsing them. */
export function unparsedFiles({ dna, files }: Side): Set<string> {
  const pathsOf = (wanted: Diagnostic['kind']) =>
    dna.diagnostics.flatMap(({ kind, path }) => (kind === wanted && path ? [path] : []));
  const folders = new Set(pathsOf('skipped'));
  const isInOne = (path: string) => ancestorsOf(path).some((folder) => folders.has(folder));
  return new Set([...pathsOf('not-parsed'), ...(folders.size > 0 ? [...files.keys()].filter(isInOne) : [])]);
}
