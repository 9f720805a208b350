// Every place at which a file names a module or calls a function. Edges and `refs` are both made of these.
import type { SyntaxNode } from '../syntax/node.js';
import { modulesOf } from './modules.js';
import { argumentsOf, calleeOf, DEFINES_FUNCTION, headOf, nameOfHead } from './syntax.js';

export interface Reference {
  start: number;
  /** A module as it is written, or a function's name. */
  text: string;
  /** The full name of the module, or of the one before the function. A local or imported function has none. */
  module?: string;
  isFunction?: boolean;
}

/** Sigils whose text is a template, with Elixir in it. */
const TEMPLATE = /^[HLE]$/;
/** `Module.function`, `%Module{`, `={Module}`, `<.component` and `function(`. */
const IN_TEMPLATE =
  /(?<![\w.:@])(?:([A-Z]\w*(?:\.[A-Z]\w*)*)(?:\.([a-z_]\w*[?!]?)|(?=[{}]))|(?:(?<=<)\.([a-z_]\w*)|([a-z_]\w*[?!]?)(?=\()))/g;

function inTemplate(sigil: SyntaxNode, expand: (written: string, offset: number) => string): Reference[] {
  return Array.from(sigil.text.matchAll(IN_TEMPLATE)).flatMap((match): Reference[] => {
    const [whole, written, member, component, local] = match;
    const start = sigil.start + match.index;
    const module = written && expand(written, start);
    const text = member ?? component ?? local;
    return [
      ...(written ? [{ start, text: written, module }] : []),
      ...(text ? [{ start: start + whole.length - text.length, text, module, isFunction: true }] : []),
    ];
  });
}

/** `value |> name` and `&name/1` call a function without parentheses. */
function isCalledBare({ parent, fieldName }: SyntaxNode): boolean {
  if (parent?.type !== 'binary_operator') return false;
  return fieldName === 'right' ? !!parent.child('|>') : !!parent.child('/') && parent.previous?.type === '&';
}

export function referencesIn(root: SyntaxNode): Reference[] {
  const { defined, directives, expand, nameOf } = modulesOf(root);
  const found: Reference[] = directives.map(({ node: { start, text }, module }) => ({ start, text, module }));
  const passed = new Set([
    ...directives.flatMap(({ call }) => (calleeOf(call) === 'use' ? [] : call.descendants('alias'))),
    ...directives.map(({ node }) => node),
    ...defined.map(({ call }) => (calleeOf(call) === 'defimpl' ? undefined : argumentsOf(call)[0])),
  ]);
  for (const node of root.descendants('call', 'alias', 'identifier', 'sigil')) {
    const { type, start, parent, fieldName } = node;
    if (passed.has(node)) continue;
    if (type === 'call') {
      if (DEFINES_FUNCTION.test(calleeOf(node))) passed.add(nameOfHead(headOf(node)));
      // An attribute's name is no function, and nor is the name in a `@spec`.
      else if (node.previous?.type === '@') {
        passed.add(node.field('target'));
        if (/^(spec|callback|macrocallback|typep?|opaque)$/.test(calleeOf(node)))
          passed.add(nameOfHead(headOf(node)));
      }
    } else if (type === 'sigil') {
      if (TEMPLATE.test(node.child('sigil_name')?.text ?? '')) found.push(...inTemplate(node, expand));
    } else if (type === 'alias') {
      const whole = parent?.type === 'dot' && fieldName === 'right' ? parent : node;
      const module = nameOf(whole);
      if (module) found.push({ start: whole.start, text: whole.text, module });
    } else if (parent?.type === 'dot' && fieldName === 'right') {
      const module = nameOf(parent.field('left'));
      if (module) found.push({ start, text: node.text, module, isFunction: true });
    } else if (fieldName === 'target' || isCalledBare(node))
      found.push({ start, text: node.text, isFunction: true });
  }
  return found;
}
