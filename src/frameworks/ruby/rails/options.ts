import { macroOf, optionOf as ownOption } from '../../../languages/ruby/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';

/** A call's own option, or that of the `with_options` blocks that it stands directly in. */
export function optionOf(call: SyntaxNode, key: string): SyntaxNode | undefined {
  const own = ownOption(call, key);
  if (own) return own;
  const outer = call.closest('call');
  const lends = outer && (macroOf(outer) === 'with_options' || (key === 'to' && macroOf(outer) === 'scope'));
  return lends ? optionOf(outer, key) : undefined;
}

/** The word of the routes' language that a call is, also as `routes.get` in `with_options … do |routes|`. */
export function wordCalled(call: SyntaxNode): string {
  const outer = call.closest('call');
  const lent =
    outer && macroOf(outer) === 'with_options'
      ? outer.field('block')?.field('parameters')?.firstNamedChild
      : undefined;
  return lent && lent.text === call.field('receiver')?.text
    ? (call.field('method')?.text ?? '')
    : macroOf(call);
}
