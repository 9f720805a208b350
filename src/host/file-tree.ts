import { groupBy, lazy } from '../model/collections.js';
import type { Diagnostic } from '../model/dna.js';
import { baseOf } from '../model/paths.js';

export type ReadResult =
  | { status: 'read'; bytes: Buffer }
  | { status: 'too-large'; size: number /** Up to the limit. */; head: Buffer }
  /** Gone since it was listed, as a tracked file that was deleted from disk is. */
  | { status: 'absent' }
  | { status: 'refused'; reason: string };

/** The files of a working tree or of a revision, after ignore rules. Nothing outside it can be read. */
export interface FileTree {
  /** Absolute path of the analysed folder. */
  root: string;
  /** Every file of any kind, sorted. */
  paths: readonly string[];
  /** What listing had to leave out, such as submodules. */
  diagnostics: readonly Diagnostic[];
  /** For a folder of repositories: where each one is. */
  repositories?: readonly string[];
  has(path: string): boolean;
  /** Every path whose file name is `name`. */
  named(name: string): readonly string[];
  read(path: string, maxBytes: number): ReadResult;
  /** Makes the reading of these files quick, where each would otherwise take a process of its own. */
  preload?(paths: readonly string[]): Promise<void>;
  /** A text that is the same again only while the file's content is, where that is cheaper to get than the content. */
  stampOf?(path: string): string | undefined;
}

export interface Listing {
  paths: string[];
  diagnostics: Diagnostic[];
  repositories?: string[];
}

export function createFileTree(
  root: string,
  { paths, diagnostics, repositories }: Listing,
  read: FileTree['read'],
): FileTree {
  const known = new Set(paths);
  const sorted = [...known].sort();
  const byName = lazy(() => groupBy(sorted, baseOf));
  return {
    root,
    paths: sorted,
    diagnostics,
    ...(repositories && { repositories }),
    has: (path) => known.has(path),
    named: (name) => byName().get(name) ?? [],
    read: (path, maxBytes) => (known.has(path) ? read(path, maxBytes) : { status: 'absent' }),
  };
}
