// Which file defines a module, and failing that, which library.
import { append, groupBy, memoize, reachableFrom } from '../../model/collections.js';
import type { Manifest } from '../../model/manifest.js';
import { ancestorsOf } from '../../model/paths.js';
import type { ParsedFile } from '../../model/source-file.js';
import { wordSet } from '../../model/text.js';
import type { Project } from '../language.js';
import { squash } from '../shared/inflect.js';
import { outward, qualify } from '../shared/namespaces/dialect.js';

const STANDARD =
  wordSet(`Access Agent Application Atom Base Behaviour Bitwise Calendar Code Collectable Config Date
  DateTime Duration DynamicSupervisor EEx Enum Enumerable Exception ExUnit File Float Function GenServer IEx Inspect
  Integer IO JSON Kernel Keyword List Logger Macro Map MapSet Mix Module NaiveDateTime Node OptionParser
  PartitionSupervisor Path Port Process Protocol Range Record Regex Registry Stream String StringIO Supervisor System
  Task Time Tuple URI Version`);

export interface Catalogue {
  fileOf(module: string, user: ParsedFile): ParsedFile | undefined;
  /** The dependency that is named after the module, or after the longest start of it. */
  listedLibrary(module: string): string | undefined;
  /** For a module that no file defines. A `namespace` only holds others. */
  sortOf(module: string, user: ParsedFile): 'standard' | 'namespace' | 'own' | 'library';
}

const rootOf = (module: string) => module.split('.')[0] ?? '';

export function createCatalogue({ files, manifests }: Project): Catalogue {
  const projects = manifests.filter(({ ecosystem }) => ecosystem === 'mix');
  const byFolder = new Map(projects.map((each) => [each.directory, each]));
  const byName = groupBy(projects, ({ name }) => name);
  const projectOf = memoize((path: string) =>
    ancestorsOf(path)
      .map((each) => byFolder.get(each))
      .find(Boolean),
  );
  const reachOf = memoize((project: Manifest) =>
    reachableFrom(project, ({ dependencies }) => dependencies.flatMap(({ name }) => byName.get(name) ?? [])),
  );
  const libraries = new Map(
    projects.flatMap(({ dependencies }) => dependencies.map(({ name }) => [squash(name), name] as const)),
  );

  const definers = new Map<string, ParsedFile[]>();
  for (const file of files.values()) {
    if (file.language !== 'elixir') continue;
    for (const { name, parent, namespace = '' } of file.facts.symbols)
      if (!parent) append(definers, qualify(namespace, name), file);
  }
  const namespaces = new Set([...definers.keys()].flatMap(outward));

  /** A script is never compiled into a project, so only another script can have loaded it. */
  function isVisible(home: ParsedFile, user: ParsedFile): boolean {
    if (home.path.endsWith('_test.exs') || (home.path.endsWith('.exs') && user.path.endsWith('.ex')))
      return false;
    const [from, to] = [projectOf(user.path), projectOf(home.path)];
    // The applications of an umbrella are built together, whether or not they list each other.
    const umbrella = from && (from.members?.length ? from : projectOf(from.directory));
    const isSibling = to && umbrella?.members?.length && projectOf(to.directory) === umbrella;
    return !from || !to || reachOf(from).has(to) || Boolean(isSibling);
  }

  return {
    fileOf(module, user) {
      const all = definers.get(module) ?? [];
      if (all.includes(user)) return user;
      const visible = all.filter((home) => isVisible(home, user));
      const near = visible.filter(({ path }) => projectOf(path) === projectOf(user.path));
      const candidates = new Set(near.length > 0 ? near : visible);
      return candidates.size === 1 ? [...candidates][0] : undefined;
    },
    listedLibrary(module) {
      const name = outward(module)
        .map((each) => libraries.get(squash(each.replaceAll('.', ''))))
        .find(Boolean);
      return byName.has(name ?? '') ? undefined : name;
    },
    sortOf(module, user) {
      const root = rootOf(module);
      if (STANDARD.has(root)) return 'standard';
      if (namespaces.has(module)) return 'namespace';
      const own = squash(projectOf(user.path)?.name ?? '');
      return [own, `${own}web`].includes(squash(root)) ? 'own' : 'library';
    },
  };
}
