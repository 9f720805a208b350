// Which module of a build and source set a file is in, and what it can see from there.
import { groupBy, memoize, reachableFrom } from '../../model/collections.js';
import type { Manifest } from '../../model/manifest.js';
import { ancestorsOf, joinPath } from '../../model/paths.js';
import type { Project } from '../language.js';
import { DISTANCE } from '../shared/namespaces/dialect.js';

const SOURCE_SET = /^(?:(.*?)\/)??src\/([^/]+)\/((?:java|kotlin|scala)[^/]*)\//;
const MAIN = /^(main|common(?!\w*Test)\w*)\/(java|kotlin|scala.*)$/;
const TEST = /^it\/|test/i;
/** Sources for Scala 2 and for Scala 3 are never compiled together. */
const SCALA_VERSION = /(?:^|\/)(?:scala|src)-([23])[\d.]*\//;
/** `project(":a:b")`, `project(path: ":a")` and `projects.a.b`. */
const PROJECT_DEPENDENCY = /\bproject\((?:path\s*[:=]\s*)?["']:([\w.:-]+)|\bprojects\.([\w.]+)/g;
/** A block that configures the projects below its script. */
const FOR_SUBPROJECTS = /^(?:sub|all)projects\s*\{[\s\S]*?^\}/gm;

/** Gradle's accessors spell `core-data` as `coreData`, and folders nest where project paths have colons. */
const flatten = (name: string) => name.replace(/[^a-z\d]/gi, '').toLowerCase();

export function createDistance({
  manifests,
  documents,
  tree,
}: Project): (from: string, to: string) => number {
  const own = manifests.filter(({ ecosystem }) => ecosystem === 'maven' || ecosystem === 'gradle');
  const byFolder = groupBy(own, ({ directory }) => directory);
  const byArtifact = groupBy(own, ({ name }) => name);
  const byPathEnd = groupBy(
    own.flatMap(({ directory }) =>
      directory.split('/').map((_, from, parts) => ({ directory, end: flatten(parts.slice(from).join('')) })),
    ),
    ({ end }) => end,
  );

  const givenBelow = memoize((folder: string) =>
    (byFolder.get(folder) ?? []).flatMap(({ path }) => documents.text(path)?.match(FOR_SUBPROJECTS) ?? []),
  );

  function dependenciesOf({ path, directory, ecosystem, dependencies }: Manifest): string[] {
    const script =
      ecosystem === 'gradle'
        ? [documents.text(path), ...ancestorsOf(directory).flatMap(givenBelow)].join('\n')
        : '';
    return [
      ...dependencies.flatMap(({ name }) => byArtifact.get(name.split(':')[1]) ?? []),
      ...[...script.matchAll(PROJECT_DEPENDENCY)].flatMap(
        ([, quoted, accessor]) => byPathEnd.get(flatten(quoted ?? accessor ?? '')) ?? [],
      ),
    ].map(({ directory }) => directory);
  }
  const direct = memoize((module: string) => byFolder.get(module)?.flatMap(dependenciesOf) ?? []);
  const reachOf = memoize((module: string) => reachableFrom(module, direct));

  // The projects of sbt and Mill are declared by a program, so all of one build are taken to see each other.
  const scalaBuilds = new Set(
    manifests.flatMap(({ ecosystem, directory }) => (/^(sbt|mill)$/.test(ecosystem) ? [directory] : [])),
  );
  function scalaBuildOf(path: string): string | undefined {
    const around = scalaBuilds.size > 0 ? ancestorsOf(path).filter((each) => scalaBuilds.has(each)) : [];
    return around.find((each) => tree.has(joinPath(each, 'project/build.properties'))) ?? around.at(-1);
  }

  const placeOf = memoize((path: string) => {
    const [, folder = '', name, language] = SOURCE_SET.exec(path) ?? [];
    const build = scalaBuildOf(path);
    const module = name ? folder : (ancestorsOf(path).find((each) => byFolder.has(each)) ?? build ?? '');
    const plainSet = /(^|\/)(java)?tests?\//.test(path.slice(module.length)) ? 'test/java' : 'main/java';
    const set = name ? `${name}/${language}` : plainSet;
    const version = SCALA_VERSION.exec(path)?.[1];
    return { module, build, version, set, isMain: MAIN.test(set), isTest: TEST.test(set) };
  });

  return (from, to) => {
    const [user, home] = [placeOf(from), placeOf(to)];
    if (user.version && home.version && user.version !== home.version) return DISTANCE.hidden;
    if (user.module === home.module && user.set === home.set) return DISTANCE.sameSourceSet;
    if (home.isTest && !user.isTest) return DISTANCE.hidden;
    if (user.module === home.module) return home.isMain ? DISTANCE.sameModule : DISTANCE.otherVariant;
    const sharesBuild = user.build !== undefined && user.build === home.build;
    if (!sharesBuild && !reachOf(user.module).has(home.module)) return DISTANCE.stranger;
    return home.isMain ? DISTANCE.dependency : DISTANCE.dependencyVariant;
  };
}
