// From a path as an import writes it to the file that it means.
import type { FileTree } from '../../host/file-tree.js';
import { dialectOf, extensionOf, joinPath } from '../../model/paths.js';

/** Which file wins where a script lies beside its declarations. A script always loses to the source of both. */
export type Preference = 'types' | 'runtime';

const RARELY_IMPLIED = ['.mjs', '.cjs', '.mts', '.cts', '.vue', '.svelte', '.json'];

/** By the extension that an import writes, which is that of the compiler's output, those that the file may have. */
const CANDIDATES: Record<Preference, Record<string, string[]>> = {
  types: {
    '': ['.ts', '.tsx', '.d.ts', '.js', '.jsx', ...RARELY_IMPLIED],
    '.js': ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
    '.jsx': ['.tsx', '.ts', '.d.ts', '.jsx', '.js'],
    '.mjs': ['.mts', '.d.mts', '.mjs'],
    '.cjs': ['.cts', '.d.cts', '.cjs'],
    '.ts': ['.ts', '.tsx', '.d.ts'],
  },
  runtime: {
    '': ['.ts', '.tsx', '.js', '.jsx', ...RARELY_IMPLIED, '.d.ts'],
    '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
    '.jsx': ['.tsx', '.jsx', '.ts', '.js', '.d.ts'],
    '.mjs': ['.mts', '.mjs', '.d.mts'],
    '.cjs': ['.cts', '.cjs', '.d.cts'],
  },
};

export function findFile(tree: FileTree, path: string, preference: Preference): string | undefined {
  const candidates = CANDIDATES[preference];
  const extension = extensionOf(path);
  const stem = path.slice(0, path.length - extension.length);
  const written = (extension && candidates[extension]) || [extension];
  for (const each of written) if (tree.has(stem + each)) return stem + each;
  for (const each of candidates[''] ?? []) if (tree.has(path + each)) return path + each;
  return undefined;
}

/** React Native's bundler adds these to a name. */
export const PLATFORM_SUFFIXES = ['native', 'ios', 'android', 'web', 'windows', 'macos'];

/** One of the files of a module that has nothing but a file for each platform. */
export function findPlatformFile(tree: FileTree, path: string, preference: Preference): string | undefined {
  const stems = [path, joinPath(path, 'index')].flatMap((stem) =>
    PLATFORM_SUFFIXES.map((suffix) => `${stem}.${suffix}`),
  );
  return stems.flatMap((stem) => findFile(tree, stem, preference) ?? [])[0];
}

const OF_PLATFORM = new RegExp(`\\.(${PLATFORM_SUFFIXES.join('|')})(?=\\.\\w+$)`);

/** A file of one platform gets another module's file for the same one. */
export function forPlatformOf(tree: FileTree, importer: string, path: string): string {
  const suffix = OF_PLATFORM.exec(importer)?.[0];
  const own = suffix && path.replace(OF_PLATFORM, suffix);
  return own && own !== importer && tree.has(own) ? own : path;
}

export function findIndex(tree: FileTree, folder: string, preference: Preference): string | undefined {
  return findFile(tree, joinPath(folder, 'index'), preference);
}

export function isDeclarationFile(path: string): boolean {
  return dialectOf(path).startsWith('.d.');
}
