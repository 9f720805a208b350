// Projects that lie side by side in one tree share names by chance, as two apps that each have a `Result` do.
import { ecosystemsFor } from '../../ecosystems/registry.js';
import { groupBy, memoize } from '../../model/collections.js';
import { familyOf } from '../../model/families.js';
import { ancestorsOf, baseOf } from '../../model/paths.js';
import type { Link, ParsedFile } from '../../model/source-file.js';
import type { Project } from '../language.js';

/** These gather projects into one build, or tie one to another, and need not be manifests. */
const BUILD_FILE =
  /(^|\/)(settings\.gradle(\.kts)?|Directory\.Build\.(props|targets)|(MODULE|WORKSPACE)(\.bazel)?)$/;

/**
 * Whether a link that rests on a bare name leads into a project that has nothing to do with the file's own: no
 * manifest above them joins the two, and none of its own has the other's name.
 */
export function createApartness({
  manifests,
  documents,
  tree,
  files,
}: Project): (file: ParsedFile, link: Link) => boolean {
  const buildsOf = memoize((family: string) => {
    const ids = ecosystemsFor(family).map(({ id }) => id);
    const own = manifests.filter(({ ecosystem }) => ids.includes(ecosystem));
    if (own.length < 2) return undefined;
    const paths = [...own.map(({ path }) => path), ...tree.paths.filter((path) => BUILD_FILE.test(path))];
    const folders = new Set(paths.map((path) => ancestorsOf(path)[0]));
    const topOf = memoize((path: string) => ancestorsOf(path).findLast((folder) => folders.has(folder)));
    const [pathsIn, manifestsIn] = [groupBy(paths, topOf), groupBy(own, ({ path }) => topOf(path))];
    const textOf = memoize((top: string) =>
      (pathsIn.get(top) ?? []).map((path) => documents.text(path)).join('\n'),
    );
    const isNamed = (top: string, other: string) =>
      [baseOf(other), ...(manifestsIn.get(other) ?? []).flatMap(({ name }) => name || [])].some((name) =>
        textOf(top).includes(name),
      );
    return { topOf, names: memoize((top: string) => memoize((other: string) => isNamed(top, other))) };
  });

  return ({ path, language, facts }, { to, specifier }) => {
    // Go and Rust name every module that they use.
    const builds =
      specifier === undefined && !/^(go|rust)$/.test(language) ? buildsOf(familyOf(language)) : undefined;
    const [own, other] = [builds?.topOf(path), builds?.topOf(to)];
    if (own === undefined || other === undefined || own === other || builds?.names(own)(other)) return false;
    const namespace = files.get(to)?.facts.namespace;
    return !facts.imports.some((fact) => fact.specifier === namespace);
  };
}
