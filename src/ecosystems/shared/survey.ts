// A repository's files sorted into its packages, and the questions that are asked of them.
import { reachableFrom, sum } from '../../model/collections.js';
import type { RunSettings } from '../../model/dna.js';
import type { Family } from '../../model/families.js';
import type { Manifest } from '../../model/manifest.js';
import { ancestorsOf, isWithin, joinPath } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import type { ManifestSource } from './manifest.js';

export interface Package extends Manifest {
  families: Family[];
  /** It gathers other packages into a workspace. */
  isWorkspaceRoot: boolean;
  /** Files of its languages that no package below it claims. */
  files: SourceFile[];
  production: SourceFile[];
  /** Production lines, with those of the packages below it. */
  weight: number;
}

export interface Survey extends ManifestSource {
  /** What the user asked to have analysed, and said of it. */
  settings: Pick<RunSettings, 'include' | 'languages'> & { frameworkOverrides: Record<string, string> };
  /** Every manifest, those of samples and tests too. */
  manifests: readonly Manifest[];
  files: readonly SourceFile[];
  fileAt: ReadonlyMap<string, SourceFile>;
  production: SourceFile[];
  /** The project's own, the heaviest first. */
  packages: Package[];
  packageOf(file: SourceFile): Package | undefined;
}

export const linesOf = (files: readonly SourceFile[]): number => sum(files, (file) => file.facts.loc);

/** The packages of the same ecosystem that hold this one, nearest first. */
export function parentsOf(child: Package, { packages }: Survey): Package[] {
  return packages
    .filter(
      (each) =>
        each !== child && each.ecosystem === child.ecosystem && isWithin(child.directory, each.directory),
    )
    .sort((a, b) => b.directory.length - a.directory.length);
}

/** The first of the named files that a folder has. */
export function fileIn({ tree }: ManifestSource, folder: string, ...names: string[]): string | undefined {
  return names.map((name) => joinPath(folder, name)).find(tree.has);
}

/** The first of the named files in a folder or the nearest one above it. */
export function fileAbove(source: ManifestSource, folder: string, ...names: string[]): string | undefined {
  return ancestorsOf(joinPath(folder, 'file'))
    .map((each) => fileIn(source, each, ...names))
    .find((path) => path !== undefined);
}

export const dependsOn = ({ dependencies }: Manifest, ...names: string[]): boolean =>
  dependencies.some(({ name, scope }) => scope !== 'indirect' && names.includes(name));

/** `name.js`, `name.ts` and the other ways to write a config as a script. */
export const scriptNames = (stem: string): string[] =>
  ['js', 'ts', 'mjs', 'cjs', 'mts', 'cts'].map((extension) => `${stem}.${extension}`);

/** How many files a file imports, directly or not. */
export function fileReach(path: string, { fileAt }: Survey): number {
  return reachableFrom(path, (each) => fileAt.get(each)?.links.map(({ to }) => to) ?? []).size;
}
