import { nearestTo, viewLink } from '../../../languages/markup/named-templates.js';
import { theOnly } from '../../../languages/shared/name-index.js';
import { isReachable } from '../../../languages/shared/reach.js';
import { append, unique } from '../../../model/collections.js';
import { dirOf, joinPath } from '../../../model/paths.js';
import type { Link, ParsedFile } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';
import { linkToOwner } from '../../shared/views.js';
import { DECLARABLES } from './facts.js';

/** The stand-ins that a test declares are its own. */
const SPEC = /\.(spec|stories)\.ts$/;

export const createLinker: CreateLinker = ({ files }, linksOf) => {
  const byMark = new Map<string, { path: string; name: string; marks: string[] }[]>();
  const owners = new Map<string, { file: ParsedFile; name: string }[]>();
  const templatesOf = new Map<string, string[]>();
  for (const file of files.values()) {
    const { path } = file;
    for (const { name, selectors, templateUrl } of DECLARABLES.of(file) ?? []) {
      for (const marks of SPEC.test(path) ? [] : selectors)
        append(byMark, marks[0] ?? '', { path, name, marks });
      if (!templateUrl) continue;
      append(owners, joinPath(dirOf(path), templateUrl), { file, name });
      append(templatesOf, path, joinPath(dirOf(path), templateUrl));
    }
  }

  function calledIn(file: ParsedFile, scripts: ParsedFile[]): Link[] {
    const present = new Set(file.facts.marks);
    return [...present].flatMap((mark) => {
      const matches = (byMark.get(mark) ?? []).filter(
        ({ path, marks }) => marks.every((each) => present.has(each)) && isReachable(path, file.path),
      );
      const paths = unique(matches.map(({ path }) => path));
      const imported = paths.filter((path) => scripts.flatMap(linksOf).some(({ to }) => to === path));
      const chosen = theOnly(imported) ?? theOnly(nearestTo(file.path, paths));
      return matches.flatMap(({ path, name }) =>
        path === chosen ? { ...viewLink(path), names: [{ name, as: mark }] } : [],
      );
    });
  }

  return (file) => {
    if (file.language !== 'angular' && !DECLARABLES.of(file)) return undefined;
    const components = owners.get(file.path) ?? [];
    const links = [
      ...(templatesOf.get(file.path) ?? []).map(viewLink),
      ...components.flatMap((each) => linkToOwner(file, each.file, { name: each.name, linksOf, files })),
      ...calledIn(file, [file, ...components.map((each) => each.file)]),
    ];
    return { links };
  };
};
