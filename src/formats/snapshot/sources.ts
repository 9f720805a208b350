// Where the two sides of a diff come from: a stored snapshot, a git revision or a folder.
import { resolve } from 'node:path';
import type { AnalysisOptions } from '../../config/settings.js';
import { kindOf, readNamedFile } from '../../host/files.js';
import { resolveRange, resolveRevision } from '../../host/git/revision.js';
import { tuneForLargeHeap } from '../../host/v8-flags.js';
import type { DnaOutput } from '../../model/dna.js';
import { DnaError, messageOf } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';

export type Source = { snapshot: DnaOutput } | { root: string; ref?: string };

/** The snapshot of some 10,000 files. */
const LARGE_BYTES = 30_000_000;

type Analyse = (root: string, options: Partial<AnalysisOptions>) => Promise<DnaOutput>;

/** What `name` stands for, given the path that it would have as a file. A branch comes before a folder. */
export async function sourceNamed(name: string, path: string, root: string): Promise<Source> {
  const kind = kindOf(path);
  if (kind === 'file' || kind === 'other') {
    const { parseSnapshot } = await import('./read.js');
    const bytes = readNamedFile(path, 'snapshot', LIMITS.snapshotBytes);
    if (bytes.length > LARGE_BYTES) await tuneForLargeHeap();
    return { snapshot: parseSnapshot(bytes, name) };
  }
  try {
    await resolveRevision(root, name);
    return { root, ref: name };
  } catch (error) {
    if (kind === 'directory') return { root: path };
    throw new DnaError(
      /\.(ya?ml|json|md)$/i.test(name)
        ? `The snapshot ${name} does not exist. Write one with \`code-dna analyze --format yaml\`.`
        : `There is no file ${name}. ${messageOf(error)}`,
    );
  }
}

/** Both sides, where `name` is a range of revisions. A path such as `../old` is none, whether it exists or not. */
export async function sourcesInRange(
  name: string,
  path: string,
  root: string,
): Promise<[Source, Source] | undefined> {
  const isPath = /(^|[\\/])\.\.([\\/]|$)/.test(name) || ['file', 'directory'].includes(kindOf(path) ?? '');
  const ends = isPath ? undefined : await resolveRange(root, name);
  return (
    ends && [
      { root, ref: ends[0] },
      { root, ref: ends[1] },
    ]
  );
}

/** The options that make an analysis of `root` comparable with a stored snapshot. */
function optionsLike({ settings }: DnaOutput, root: string): Partial<AnalysisOptions> {
  const { layers, languages, gitDepth, include } = settings;
  const [scope, ...others] = include;
  const isScoped = scope !== undefined && others.length === 0 && kindOf(resolve(root, scope)) === 'directory';
  return { layers, languages, gitDepth, ...(isScoped && { scope }) };
}

export async function loadSides(
  before: Source,
  after: Source,
  analyse: Analyse,
): Promise<[DnaOutput, DnaOutput]> {
  const load = async (source: Source, other: Source): Promise<DnaOutput> => {
    if ('snapshot' in source) return source.snapshot;
    const { root, ref } = source;
    return analyse(root, { ...('snapshot' in other && optionsLike(other.snapshot, root)), ref });
  };
  // One after the other, so that the second finds nearly every file in the cache.
  return [await load(before, after), await load(after, before)];
}
