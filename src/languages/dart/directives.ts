import type { Binding, ImportFact } from '../../model/facts.js';
import { stringValue } from '../shared/literals.js';
import type { SyntaxNode } from '../syntax/node.js';

/** The forms of the two directives that join the files of one library. */
export const PART = 'part';
export const PART_OF = 'part of';

const EVERYTHING: Binding[] = [{ name: '*' }];

/** A conditional import has one for each platform. */
const urisOf = (directive: SyntaxNode) =>
  directive.descendants('uri').flatMap((uri) => stringValue(uri.firstNamedChild) ?? []);

const listedAfter = (keyword: string, directive: SyntaxNode) =>
  directive.namedChildren
    .filter((part) => part.type === 'combinator' && part.child(keyword))
    .flatMap((part) => part.descendants('identifier').map(({ text }) => text));

function factsOf(directive: SyntaxNode, membersOf: (prefix: string) => string[]): ImportFact[] {
  const { type, line } = directive;
  const uris = urisOf(directive);
  if (type === 'part_directive')
    return uris.map((specifier) => ({ specifier, kind: 'reexport', names: EVERYTHING, line, form: PART }));
  if (type === 'part_of_directive') {
    const specifier = uris[0] ?? directive.child('dotted_identifier_list')?.text ?? '';
    return [{ specifier, kind: 'import', names: [], line, form: PART_OF }];
  }
  const prefix = directive.child('as')?.next?.text;
  const [shown, except] = [listedAfter('show', directive), listedAfter('hide', directive)];
  const unprefixed = shown.length > 0 ? shown.map((name) => ({ name })) : EVERYTHING;
  return uris.map((specifier) => ({
    specifier,
    kind: type === 'library_export' ? 'reexport' : directive.child('deferred') ? 'dynamic' : 'import',
    names: prefix ? [{ name: '*', as: prefix, members: membersOf(prefix) }] : unprefixed,
    line,
    ...(except.length > 0 && { except }),
  }));
}

export function findDirectives(root: SyntaxNode, membersOf: (prefix: string) => string[]): ImportFact[] {
  return root
    .descendants('import_specification', 'library_export', 'part_directive', 'part_of_directive')
    .flatMap((directive) => factsOf(directive, membersOf));
}
