// From an import path to a folder of the project, by go.mod, go.work and their `replace` lines.
import { directives } from '../../ecosystems/go/manifest.js';
import { append, increment, memoize, mostFirst } from '../../model/collections.js';
import { ancestorsOf, dirOf, isWithin, joinPath } from '../../model/paths.js';
import type { Project } from '../language.js';
import { theOnly } from '../shared/name-index.js';

/** Neither is set for the standard library. */
export interface Place {
  folder?: string;
  external?: string;
}

/** Hosts whose modules are named by owner and repository. */
const FORGE =
  /^((?:github\.com|gitlab\.com|bitbucket\.org|codeberg\.org|golang\.org)\/[^/]+\/[^/]+(?:\/v\d+)?)(?:\/|$)/;

/** A go.mod in here belongs to a copy or a sample. */
const UNBUILT = /(^|\/)(vendor|testdata)(\/|$)/;

/** `a/b/c`, `a/b`, `a`. */
const prefixesOf = (specifier: string) => [specifier, ...ancestorsOf(specifier).slice(0, -1)];

/** Where go.mod lies above the analysed folder: the path under which several of its folders are imported. */
function inferRootPath({ files }: Project): string | undefined {
  const sources = [...files.values()].filter((file) => file.language === 'go');
  const folders = new Set(sources.map((file) => dirOf(file.path)));
  const votes = new Map<string, number>();
  for (const specifier of new Set(
    sources.flatMap((file) => file.facts.imports.map((each) => each.specifier)),
  )) {
    if (!/^[^/]*\./.test(specifier)) continue;
    for (const prefix of ancestorsOf(specifier))
      if (prefix && folders.has(specifier.slice(prefix.length + 1))) increment(votes, prefix);
  }
  const [best] = mostFirst(votes);
  return best && best[1] > 1 ? best[0] : undefined;
}

export function createLocator(project: Project): (from: string, specifier: string) => Place {
  const { tree, documents } = project;
  const modules = new Map(
    project.manifests.filter(({ ecosystem }) => ecosystem === 'go').map((each) => [each.directory, each]),
  );
  const foldersNamed = new Map<string, string[]>();
  for (const { name, directory } of modules.values())
    if (name && !UNBUILT.test(directory)) append(foldersNamed, name, directory);
  const inferred = modules.size === 0 ? inferRootPath(project) : undefined;
  if (inferred) foldersNamed.set(inferred, ['']);

  const nearest = (folder: string, name: string) =>
    ancestorsOf(joinPath(folder, name))
      .map((each) => joinPath(each, name))
      .find((path) => tree.has(path));
  const linesOf = (path: string | undefined, verb: string) =>
    path ? directives(documents.text(path) ?? '', verb) : [];

  const placesFrom = memoize((home: string) => {
    const work = nearest(home, 'go.work');
    // Later entries win: the module's replacements, the workspace's, its members, then the module itself.
    const local = new Map<string, string>();
    for (const path of [nearest(home, 'go.mod'), work]) {
      for (const line of linesOf(path, 'replace')) {
        const [, name, to] = /^(\S+).*=>\s*(\.\S*)/.exec(line) ?? [];
        if (name && to) local.set(name, joinPath(dirOf(path ?? ''), to));
      }
    }
    const members = linesOf(work, 'use').map((line) =>
      joinPath(dirOf(work ?? ''), line.split(/\s/)[0] ?? ''),
    );
    for (const folder of [...members, home]) {
      const name = modules.get(folder)?.name;
      if (name) local.set(name, folder);
    }
    const required = new Set(modules.get(home)?.dependencies.map(({ name }) => name));
    return memoize((specifier: string): Place => {
      const isStandard = !/^[^/]*\./.test(specifier);
      for (const prefix of prefixesOf(specifier)) {
        // A module called `log` in some other corner of the repository does not hide the standard one.
        const root = local.get(prefix) ?? (isStandard ? undefined : theOnly(foldersNamed.get(prefix) ?? []));
        if (root !== undefined && !isWithin(root, '..'))
          return { folder: joinPath(root, `.${specifier.slice(prefix.length)}`) };
        if (required.has(prefix)) return { external: prefix };
      }
      return isStandard ? {} : { external: FORGE.exec(specifier)?.[1] ?? specifier };
    });
  });

  const homeOf = memoize((folder: string) => dirOf(nearest(folder, 'go.mod') ?? ''));
  return (from, specifier) =>
    specifier.startsWith('.')
      ? { folder: joinPath(dirOf(from), specifier) }
      : placesFrom(homeOf(dirOf(from)))(specifier);
}
