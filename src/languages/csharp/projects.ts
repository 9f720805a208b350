// Which .csproj a file is compiled by, what that project refers to, and the usings that hold throughout it.
import { append, memoize, memoizeWeakly, reachableFrom } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import { listAt, stringAt, valueAt } from '../../model/loose.js';
import type { Manifest } from '../../model/manifest.js';
import { ancestorsOf, dirOf, joinPath, stemOf } from '../../model/paths.js';
import type { Project } from '../language.js';
import { DISTANCE } from '../shared/namespaces/dialect.js';

/** The form of a `global using`. */
export const GLOBAL = 'global';

/** Implicit usings in which projects commonly declare their own extension methods. */
const IMPLICIT = [
  'System',
  'System.Collections.Generic',
  'System.IO',
  'System.Linq',
  'System.Net.Http',
  'System.Threading.Tasks',
];
const IMPLICIT_IN_HOSTS = [
  ...['Builder', 'Hosting', 'Http', 'Routing'].map((name) => `Microsoft.AspNetCore.${name}`),
  ...['Configuration', 'DependencyInjection', 'Hosting', 'Logging'].map(
    (name) => `Microsoft.Extensions.${name}`,
  ),
];

interface Unit {
  usings: ImportFact[];
  /** The names of the projects that it refers to. */
  references: string[];
  packages: string[];
}

export interface Projects {
  usingsOf(path: string): readonly ImportFact[];
  /** The NuGet packages of the file's project and of those that it refers to. */
  packagesOf(path: string): ReadonlySet<string>;
  distance(from: string, to: string): number;
}

function using(specifier: string, as?: string): ImportFact {
  return { specifier, kind: 'import', names: [as ? { name: specifier, as } : { name: '*' }], line: 1 };
}

async function readUnit({ path, plugins = [] }: Manifest, { documents }: Project): Promise<Unit> {
  const shared = ancestorsOf(path).map((folder) => joinPath(folder, 'Directory.Build.props'));
  const roots = await Promise.all(
    [path, ...shared].map(async (file) => valueAt(await documents.xml(file), 'Project')),
  );
  const items = (type: string) =>
    roots.flatMap((root) => listAt(root, 'ItemGroup').flatMap((group) => listAt(group, type)));
  const included = (item: unknown) => stringAt(item, '@Include')?.replaceAll('\\', '/').split(';') ?? [];
  const isHost = plugins.some((sdk) => /\.(Web|Worker)$/.test(sdk));
  return {
    usings: [
      ...[...IMPLICIT, ...(isHost ? IMPLICIT_IN_HOSTS : [])].map((name) => using(name)),
      ...items('Using').flatMap((item) =>
        included(item).map((name) => using(name, stringAt(item, '@Alias'))),
      ),
    ],
    references: items('ProjectReference')
      .flatMap(included)
      .map((reference) =>
        reference.includes('$(') ? stemOf(reference) : joinPath(dirOf(path), dirOf(reference)),
      ),
    packages: items('PackageReference').flatMap(included),
  };
}

async function readProjects(project: Project): Promise<Projects> {
  const files = [...project.files.values()].filter(({ language }) => language === 'csharp');
  const manifests = project.manifests.filter(({ path }) => path.endsWith('.csproj'));
  const units = new Map<string, Unit[]>();
  for (const manifest of manifests) append(units, manifest.directory, await readUnit(manifest, project));
  const folderNamed = new Map(manifests.map(({ name, directory }) => [name, directory]));
  /** Undefined for a file outside every project, which any of them may include. */
  const homeOf = memoize((path: string) => ancestorsOf(path).find((folder) => units.has(folder)));
  const unitsAt = (folder: string | undefined) => (folder === undefined ? [] : (units.get(folder) ?? []));
  const reachOf = memoize((home: string | undefined) =>
    reachableFrom(home, (folder) =>
      unitsAt(folder).flatMap(({ references }) =>
        references.map((each) => (units.has(each) ? each : folderNamed.get(each))),
      ),
    ),
  );
  const written = new Map<string | undefined, ImportFact[]>();
  for (const { path, facts } of files) {
    for (const fact of facts.imports) if (fact.form === GLOBAL) append(written, homeOf(path), fact);
  }
  const usingsAt = memoize((home: string | undefined) => [
    ...(written.get(home) ?? []),
    ...unitsAt(home).flatMap(({ usings }) => usings),
  ]);
  const packagesAt = memoize(
    (home: string | undefined) =>
      new Set([...reachOf(home)].flatMap(unitsAt).flatMap(({ packages }) => packages)),
  );
  return {
    usingsOf: (path) => usingsAt(homeOf(path)),
    packagesOf: (path) => packagesAt(homeOf(path)),
    distance(from, to) {
      const [user, home] = [homeOf(from), homeOf(to)];
      if (user === home) return DISTANCE.sameSourceSet;
      if (user === undefined || home === undefined) return DISTANCE.dependencyVariant;
      return reachOf(user).has(home) ? DISTANCE.dependency : DISTANCE.stranger;
    },
  };
}

export const projectsOf = memoizeWeakly(readProjects);
