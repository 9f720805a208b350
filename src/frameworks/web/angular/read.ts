import { inlineMarkup } from '../../../languages/angular/markup.js';
import { argumentsOf, literalOf, propertyOf } from '../../../languages/javascript/nodes.js';
import { marksIn } from '../../../languages/markup/pieces.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { captures } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { DECLARABLES, type Declarable } from './facts.js';

/** One such as `form` or `.card` would match wherever the element stands, whether or not its module is in use. */
function marksOf(selector: string): string[][] {
  const positive = selector.replace(/:not\([^()]*\)/g, '').trim();
  const element = /^[\w-]+/.exec(positive)?.[0];
  const attributes = captures(positive, /(\[[\w-]+)/g).sort((a, b) => b.length - a.length);
  if (element?.includes('-')) return [[`<${element}`, ...attributes]];
  return attributes.length > 0 ? [[...attributes, ...(element ? [`<${element}`] : [])]] : [];
}

function declarableAt(decorator: SyntaxNode): Declarable[] {
  const call = decorator.firstNamedChild;
  const kind = call?.field('function')?.text ?? '';
  const name = (decorator.parent?.field('declaration') ?? decorator.parent)?.field('name')?.text;
  if (!name || !/^(Component|Directive|Pipe)$/.test(kind)) return [];
  const option = (key: string) => literalOf(propertyOf(argumentsOf(call)[0], key));
  const selectors =
    kind === 'Pipe' ? [[`|${option('name')}`]] : (option('selector')?.split(',').flatMap(marksOf) ?? []);
  return [{ name, selectors, templateUrl: option('templateUrl') }];
}

export const read: Reader = ({ root, language }) => {
  if (language !== 'typescript' || !root.source.includes('@angular/core')) return undefined;
  const declared = root.descendants('decorator').flatMap(declarableAt);
  return declared.length > 0
    ? { ...DECLARABLES.keep(declared), marks: marksIn(inlineMarkup(root.source)) }
    : undefined;
};
