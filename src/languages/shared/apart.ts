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

/** Their imports are looked for all over the tree. Go's and Rust's name their project, as a full name in Java does. */
const SEARCHES_BY_NAME = new Set(['python', 'c']);

/** With a space around each word, so that `includes` finds whole ones however they are joined. */
const asWords = (text: string) =>
  ` ${text
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim()} `;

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
    const namesOf = (top: string) => [
      baseOf(top),
      ...(manifestsIn.get(top) ?? []).flatMap(({ name }) => name || []),
    ];
    const wordsIn = memoize((top: string) => asWords(textOf(top)));
    // Two builds may each have a module `app`.
    const isNamed = (top: string, other: string) =>
      namesOf(other).some((name) => !namesOf(top).includes(name) && wordsIn(top).includes(asWords(name)));
    return {
      topOf,
      namesOf,
      names: memoize((top: string) => memoize((other: string) => isNamed(top, other))),
    };
  });

  return ({ path, language, facts }, { to, specifier }) => {
    const family = familyOf(language);
    const isBare =
      specifier === undefined
        ? !/^(go|rust)$/.test(family)
        : SEARCHES_BY_NAME.has(family) && !specifier.startsWith('.');
    const builds = isBare ? buildsOf(family) : undefined;
    const [own, other] = [builds?.topOf(path), builds?.topOf(to)];
    if (own === undefined || other === undefined || own === other || builds?.names(own)(other)) return false;
    if (specifier) return !builds?.namesOf(other).some((name) => asWords(specifier).includes(asWords(name)));
    const namespace = files.get(to)?.facts.namespace;
    return !facts.imports.some((fact) => fact.specifier === namespace);
  };
}
