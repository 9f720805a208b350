// The files as they are now, by which recipes are judged.
import { languageOfPath } from '../../../languages/registry.js';
import { memoize } from '../../../model/collections.js';
import type { FileCategory } from '../../../model/dna.js';
import {
  isChangelog,
  isLockFile,
  isProse,
  isTestPath,
  looksGenerated,
} from '../../../model/recipes/kinds.js';
import { type Exists, existenceAmong } from '../../../model/recipes/plan.js';
import type { SourceFile } from '../../../model/source-file.js';

export type Kind = 'code' | 'other' | 'prose' | 'generated' | 'test' | 'changelog' | 'foreign';

export interface Project {
  /** Of every type, without those that the settings hide. */
  paths: readonly string[];
  exists: Exists;
  /** Whether it lies in the scope. A companion may lie outside, but what calls for it may not. */
  isSelected(path: string): boolean;
  /** Also of a file that is gone. */
  kindOf(path: string): Kind;
  /** In how many changesets. */
  timesChanged(path: string): number;
}

const KINDS: Record<FileCategory, Kind> = {
  production: 'code',
  tooling: 'other',
  example: 'prose',
  docs: 'prose',
  generated: 'generated',
  test: 'test',
  fixture: 'test',
  benchmark: 'test',
  vendored: 'foreign',
};

function kindByPath(path: string): Kind {
  if (isLockFile(path) || /(^|\/)vendor\//.test(path)) return 'foreign';
  if (isChangelog(path)) return 'changelog';
  if (isTestPath(path)) return 'test';
  if (looksGenerated(path)) return 'generated';
  if (isProse(path)) return 'prose';
  return languageOfPath(path) ? 'code' : 'other';
}

export function createProject(
  paths: readonly string[],
  files: readonly SourceFile[],
  isSelected: Project['isSelected'],
): Project {
  const known = new Map(files.map(({ path, category }) => [path, KINDS[category]]));
  const kindOf = memoize((path: string) => known.get(path) ?? kindByPath(path));
  return { paths, exists: existenceAmong(paths), isSelected, kindOf, timesChanged: () => 0 };
}
