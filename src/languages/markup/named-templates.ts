// Finds a template by the name that a loader takes, as those of Jinja, Django and Twig do: its path from some folder.
import { groupBy, memoizeWeakly } from '../../model/collections.js';
import { ancestorsOf, baseOf, dirOf, isWithin, joinPath } from '../../model/paths.js';
import type { Link, ParsedFile } from '../../model/source-file.js';
import { isTemplate } from '../../model/templates.js';
import type { CreateResolver, Project } from '../language.js';
import { theOnly } from '../shared/name-index.js';

const LOADER_ROOT = /(^|\/)(templates?|jinja2|views)$/;
/** Twig's `@Shop/cart.html.twig`. */
const NAMESPACE = /^@!?\w+\//;

const templatesByName = memoizeWeakly((project: Project) =>
  groupBy([...project.files.values()].filter(isTemplate), ({ path }) => baseOf(path)),
);

/** Templates load when they are rendered, so they close no cycle. */
export const viewLink = (to: string): Link => ({ to, kind: 'import', names: [], cycleSafe: true });

/** Those that share the deepest folder with `from`. */
export function nearestTo(from: string, paths: readonly string[]): readonly string[] {
  for (const folder of paths.length > 1 ? ancestorsOf(from) : []) {
    const inside = paths.filter((path) => isWithin(path, folder));
    if (inside.length > 0) return inside;
  }
  return paths;
}

function templateNamed(written: string, from: ParsedFile, project: Project): string | undefined {
  if (written.startsWith('.')) return joinPath(dirOf(from.path), written);
  const name = written.replace(NAMESPACE, '');
  // One that extends a template of its own name means another application's.
  const ending = (templatesByName(project).get(baseOf(name)) ?? [])
    .map(({ path }) => path)
    .filter((path) => path !== from.path && `/${path}`.endsWith(`/${name}`));
  const rootOf = (path: string) => path.slice(0, Math.max(0, path.length - name.length - 1));
  const rooted = ending.filter((path) => LOADER_ROOT.test(rootOf(path)));
  // Below a loader's folder, a longer path is another name.
  const loose = ending.filter((path) => !ancestorsOf(rootOf(path)).some((each) => LOADER_ROOT.test(each)));
  return theOnly(nearestTo(from.path, rooted.length > 0 ? rooted : loose));
}

export const linksToTemplates = (file: ParsedFile, project: Project): Link[] =>
  (file.facts.views ?? []).flatMap(({ name }) => templateNamed(name, file, project) ?? []).map(viewLink);

export const createResolver: CreateResolver = (project) => (file) => {
  const links = linksToTemplates(file, project);
  for (const { specifier, names } of file.facts.imports) {
    const to = templateNamed(specifier, file, project);
    if (to) links.push({ ...viewLink(to), names, specifier });
  }
  return { links, external: [], unresolved: [] };
};
