import { groupBy, memoize, reachableFrom, sum } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import { ancestorsOf, baseOf, dirOf, joinPath } from '../../model/paths.js';
import type { Link, Resolution } from '../../model/source-file.js';
import type { CreateResolver, Project } from '../language.js';
import { mergeLinks } from '../shared/links.js';
import { indexNames, nameLink, theOnly } from '../shared/name-index.js';
import { isReachable } from '../shared/reach.js';
import { unparsedKindOf } from '../unparsed.js';
import { BESIDE, LIBRARY } from './imports.js';

/** What a file in a language that is not parsed is taken to weigh. */
const USUAL_LINES = 100;
/** Beside a manifest of another language, shell must have this share of the lines to be the product; else half. */
const LEAST_SHARE_BESIDE_PACKAGE = 0.8;

/** In a project of another language, scripts build, test and release the code, and are no part of it. */
function isProduct({ files, tree, manifests }: Project): boolean {
  const own = [...files.values()].filter(
    ({ path, facts }) =>
      !facts.generated && !/(^|\/)(tests?|docs?|examples?|vendor|third_party|\.\w+)\//.test(path),
  );
  const shell = sum(own, ({ language, facts }) => (language === 'bash' ? facts.loc : 0));
  const parsed = sum(own, ({ facts }) => facts.loc);
  const share = manifests.some(({ directory }) => directory === '') ? LEAST_SHARE_BESIDE_PACKAGE : 0.5;
  if (shell < parsed * share) return false;
  const unparsed = tree.paths.filter((path) => {
    const kind = unparsedKindOf(path);
    return kind?.kind === 'code' && kind.language !== 'shell';
  });
  return shell >= (parsed + unparsed.length * USUAL_LINES) * share;
}

export const createResolver: CreateResolver = (project) => {
  const { tree, files } = project;
  const scripts = [...files.values()].filter(({ language }) => language === 'bash');
  const paths = scripts.map(({ path }) => path);
  const [byName, byFolder] = [groupBy(paths, baseOf), groupBy(paths, dirOf)];
  const declared = indexNames(scripts, () => '');
  const category = isProduct(project) ? undefined : 'tooling';

  /** A star is followed in the file's name only. Bats lets `load` leave the extension out. */
  function filesAt(path: string): string[] {
    const [before = '', after] = baseOf(path).split('*');
    if (after === undefined) return [path, `${path}.bash`].filter(tree.has).slice(0, 1);
    return (
      byFolder.get(dirOf(path))?.filter((each) => baseOf(each).startsWith(before) && each.endsWith(after)) ??
      []
    );
  }

  function targetsOf({ specifier, form }: ImportFact, from: string): string[] {
    if (form === BESIDE) return filesAt(joinPath(dirOf(from), specifier));
    if (form === LIBRARY || specifier.startsWith('*')) return [];
    const near = ancestorsOf(from)
      .map((folder) => filesAt(joinPath(folder, specifier)))
      .find((found) => found.length > 0);
    const ending = byName
      .get(baseOf(specifier))
      ?.filter((path) => path.endsWith(`/${specifier}`) && isReachable(path, from));
    return near ?? (ending?.length === 1 && /[./]/.test(specifier) ? ending : []);
  }

  const loadedBy = memoize((path: string) =>
    (files.get(path)?.facts.imports ?? []).flatMap((fact) =>
      fact.kind === 'import' ? targetsOf(fact, path) : [],
    ),
  );
  const libraries = new Set(paths.flatMap(loadedBy));

  /** A library may call what the script that loads it has loaded too, so a name of several words is sought in all. */
  function homeOf(name: string, from: string, loaded: ReadonlySet<string>): string | undefined {
    const all = declared.declarers('', name);
    const inSight = all.filter((path) => loaded.has(path));
    if (inSight.length > 0 || !/[a-z\d][_:-]+[a-z]/.test(name)) return theOnly(inSight);
    const isLibrary = (path: string) => libraries.has(path) || !files.get(path)?.facts.hasMain;
    return theOnly(
      all.filter(
        (path) =>
          isReachable(path, from) &&
          !path.endsWith('.bats') &&
          (isLibrary(path) || loadedBy(path).includes(from)),
      ),
    );
  }

  return ({ path, facts }) => {
    const links: Link[] = [];
    const unresolved: Resolution['unresolved'] = [];
    for (const fact of facts.imports) {
      const { specifier, kind, names, form, line } = fact;
      const targets = targetsOf(fact, path);
      links.push(...targets.map((to) => ({ to, kind, names, specifier, cycleSafe: true })));
      // Settings such as `.env` are seldom committed, and a whole folder that is missing is a submodule or built.
      const isExpected =
        form === BESIDE &&
        /^[^*]+\.(ba)?sh$/.test(specifier) &&
        byFolder.has(dirOf(joinPath(dirOf(path), specifier)));
      if (targets.length === 0 && kind === 'import' && isExpected) unresolved.push({ specifier, line });
    }
    const loaded = reachableFrom(path, loadedBy);
    for (const name of facts.uses ?? []) {
      const to = homeOf(name, path, loaded);
      if (to) links.push(nameLink(to, name, true));
    }
    const external = facts.imports.flatMap(({ specifier, form }) => (form === LIBRARY ? specifier : []));
    return { links: mergeLinks(links), external, unresolved, category };
  };
};
