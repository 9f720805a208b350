// What a reader of one ecosystem's manifests must provide, and what the readers share.
import type { Documents } from '../../host/documents.js';
import type { FileTree } from '../../host/file-tree.js';
import type { Dependency, Manifest } from '../../model/manifest.js';
import { dirOf, joinPath } from '../../model/paths.js';

export interface ManifestSource {
  tree: FileTree;
  documents: Documents;
}

export type Contents = Omit<Manifest, 'path' | 'directory' | 'ecosystem'>;

export interface ManifestReader {
  /** One file for each package. */
  find(tree: FileTree): readonly string[];
  /** For a JSON, TOML or YAML file: its top-level keys that must map names to values. */
  tables?: readonly string[];
  /** Nothing where the file turns out to describe no package. */
  read(path: string, source: ManifestSource): Contents | undefined | Promise<Contents | undefined>;
}

/** Anything else, such as a URL, may hold a credential. */
const VERSION = /^[\s^~<>=!v[(]*\d[\w\s.^~<>=!*,|+()[\]-]*$/;

export function dependency(name: string, version: unknown, scope: Dependency['scope']): Dependency {
  return typeof version === 'string' && VERSION.test(version)
    ? { name, version: version.trim(), scope }
    : { name, scope };
}

/** The file called `name` in the folder of `path`. */
export function beside(path: string, name: string): string {
  return joinPath(dirOf(path), name);
}

/** The first of `paths` in each folder. */
export function onePerFolder(paths: readonly string[]): string[] {
  return [...new Map(paths.toReversed().map((path) => [dirOf(path), path])).values()];
}

/** For each folder, the first of the named files that it has. */
export function firstNamed(...names: string[]): ManifestReader['find'] {
  return (tree) => onePerFolder(names.flatMap((name) => tree.named(name)));
}

/** A manifest that is a program cannot be run, so its literal declarations are read from the text. */
export function withoutComments(text: string | undefined, marker: '#' | '//'): string {
  const pattern =
    marker === '#' ? /("[^"\n]*"|'[^'\n]*')|#.*/g : /("[^"\n]*"|'[^'\n]*')|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
  return (text ?? '').replace(pattern, '$1');
}
