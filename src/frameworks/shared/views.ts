// What the frameworks that render templates share.
import type { Project } from '../../languages/language.js';
import { linksToTemplates, viewLink } from '../../languages/markup/named-templates.js';
import { isComment } from '../../languages/shared/comments.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { unique } from '../../model/collections.js';
import type { Binding, ViewFact } from '../../model/facts.js';
import type { Link, ParsedFile } from '../../model/source-file.js';

/** The views that the first group of a pattern names, outside comments. */
export function viewsNamed(root: SyntaxNode, pattern: RegExp): ViewFact[] {
  const matches = [...root.source.matchAll(pattern)].filter(({ index }) => !isComment(root.nodeAt(index)));
  return unique(matches.flatMap(({ 1: name }) => name ?? [])).map((name) => ({ name }));
}

interface Owner {
  /** The class whose members the template names bare. */
  name: string;
  files: Project['files'];
  linksOf(file: ParsedFile): Link[];
}

/** From a template to the class that it is rendered in, and to a base class for the members that it inherits. */
export function linkToOwner(template: ParsedFile, file: ParsedFile, { name, files, linksOf }: Owner): Link[] {
  const named = new Set(template.facts.markupNames);
  const membersOf = ({ facts }: ParsedFile, owner: string): Binding[] =>
    facts.symbols.flatMap((each) =>
      each.parent === owner && named.delete(each.name) ? { name: each.name } : [],
    );
  const links = [{ ...viewLink(file.path), names: [{ name }, ...membersOf(file, name)] }];
  const bases = file.facts.symbols.find((each) => each.name === name)?.signature?.split(/\W+/) ?? [];
  for (const { to, names } of linksOf(file)) {
    const base = files.get(to);
    const inherited = names.flatMap((each) =>
      base && bases.includes(each.name) ? membersOf(base, each.name) : [],
    );
    if (inherited.length > 0) links.push({ ...viewLink(to), names: inherited });
  }
  return links;
}

/** A function that templates call under a mark such as `|money`. */
export type Registered = [mark: string, name: string];

/** From code to the templates that it names, and from a template to the filters and tags that it calls. */
export function createTemplateLinker(
  project: Project,
  language: string,
  registeredIn: (file: ParsedFile) => Registered[] | undefined,
): (file: ParsedFile, mayCall?: (path: string) => boolean) => Link[] {
  const byMark = new Map<string, Link[]>();
  for (const file of project.files.values()) {
    for (const [mark, name] of registeredIn(file) ?? [])
      byMark.set(mark, [
        ...(byMark.get(mark) ?? []),
        { ...viewLink(file.path), names: [{ name, as: mark }] },
      ]);
  }
  return (file, mayCall = () => true) =>
    file.language === language
      ? (file.facts.marks ?? []).flatMap((mark) => byMark.get(mark)?.filter(({ to }) => mayCall(to)) ?? [])
      : linksToTemplates(file, project);
}
