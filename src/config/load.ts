// Reads the project's config and the files that it extends.
import { join, relative, resolve, sep } from 'node:path';
import { decode } from '../host/decode.js';
import type { FileTree, ReadResult } from '../host/file-tree.js';
import { projectPath, readRegularFile, realPath } from '../host/files.js';
import { DnaError } from '../model/errors.js';
import { LIMITS, megabytes } from '../model/limits.js';
import { dirOf, isWithin } from '../model/paths.js';
import type { ConfigFile } from './parse.js';

export const CONFIG_NAMES = ['.codedna.yaml', '.codedna.yml'];
const YAML_NAME = /\.ya?ml$/i;
/** A URL, or a Windows path that names another machine. */
const REMOTE = /^([a-z][\w+.-]+:|\/\/)/i;
/** Far more than a team shares; each is read on every run. */
const MOST_FILES = 32;

function read(tree: FileTree, path: string): ReadResult {
  // A config that git ignores, or that a revision predates, is still the user's wish.
  return tree.has(path)
    ? tree.read(path, LIMITS.configBytes)
    : readRegularFile(resolve(tree.root, path), LIMITS.configBytes);
}

async function open(tree: FileTree, path: string): Promise<ConfigFile | undefined> {
  const result = read(tree, path);
  if (result.status === 'absent') return undefined;
  if (result.status === 'refused') throw new DnaError(`Cannot read ${path}: ${result.reason}.`);
  if (result.status === 'too-large') {
    throw new DnaError(
      `${path} is over the limit of ${megabytes(LIMITS.configBytes)}. Use patterns in place of long lists.`,
    );
  }
  const { text, guessed } = decode(result.bytes);
  const isOutside = projectPath(tree.root, path) === undefined;
  const config = (await import('./parse.js')).parseConfig(path, text, isOutside);
  if (guessed)
    config.warn([], `not UTF-8; read as ${guessed}. Save it as UTF-8 if a name in it comes out wrong.`);
  return config;
}

/** The file that an entry of `extends` names, as a path from the root. It may lie outside, as a team's does. */
function locate(root: string, from: string, entry: string, refuse: (problem: string) => never): string {
  const written = entry.replaceAll('\\', '/');
  if (REMOTE.test(written)) refuse('must name a file on this machine; code-dna downloads nothing');
  const fromRoot = (path: string) => relative(root, path).split(sep).join('/');
  const named = resolve(join(root, dirOf(from)), written);
  const real = fromRoot(realPath(named));
  if (isWithin(real, '..') && !isWithin(fromRoot(named), '..'))
    refuse(`names ${entry}, a link out of the project. Give the path of the file itself`);
  if (!YAML_NAME.test(real)) refuse(`must name a .yaml or .yml file, not ${entry}`);
  return real;
}

/** Each file once, after those that it extends. */
async function withBases(tree: FileTree, own: ConfigFile): Promise<ConfigFile[]> {
  const done: ConfigFile[] = [];
  const visit = async (config: ConfigFile, chain: string[]): Promise<void> => {
    for (const [index, entry] of (config.values.extends ?? []).entries()) {
      const key = config.values.extends?.length === 1 ? ['extends'] : ['extends', index];
      const refuse = (problem: string) => config.reject(key, problem);
      const path = locate(tree.root, config.path, entry, refuse);
      if (chain.includes(path)) refuse(`goes round in a loop: ${[...chain, path].join(' → ')}`);
      if (done.some((file) => file.path === path)) continue;
      if (done.length + chain.length >= MOST_FILES) refuse(`leads to more than ${MOST_FILES} files`);
      const base = (await open(tree, path)) ?? refuse(`names ${entry}, which does not exist`);
      await visit(base, [...chain, path]);
    }
    done.push(config);
  };
  await visit(own, [own.path]);
  return done;
}

/** The project's own config comes last. Without one, neither the YAML parser nor zod is loaded. */
export async function loadConfigs(tree: FileTree): Promise<ConfigFile[]> {
  for (const name of CONFIG_NAMES) {
    const own = await open(tree, name);
    if (own) return withBases(tree, own);
  }
  return [];
}
