// Ktor's routing blocks.

import { receiverOf } from '../../../languages/kotlin/symbols.js';
import { partsOf } from '../../../languages/shared/comments.js';
import { argumentValues, simpleName } from '../../../languages/shared/namespaces/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { MountFact, RouteFact } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { ANONYMOUS, HTTP_METHODS, joinRoute } from '../../shared/routes.js';
import { kotlinPathOf } from '../route-path.js';

/** `get("/a") { … }.describe { … }` registers what its first call does. */
function firstCall(node: SyntaxNode): SyntaxNode {
  const callee = node.firstNamedChild;
  const receiver = callee?.type === 'navigation_expression' ? callee.firstNamedChild : undefined;
  return receiver?.type === 'call_expression' ? firstCall(receiver) : node;
}

/** The grammar reads `f(a) { … }` as a call of `f(a)`. */
function readCall(call: SyntaxNode) {
  const block = call.child('annotated_lambda')?.child('lambda_literal');
  const head = block && call.firstNamedChild?.type === 'call_expression' ? call.firstNamedChild : call;
  const values = argumentValues(head.child('value_arguments'));
  const callee = head.firstNamedChild;
  return {
    name: callee?.type === 'identifier' ? callee.text : '',
    values,
    block,
    isTyped: head.child('type_arguments') !== undefined,
  };
}

/** A path that a function is handed belongs to code that registers routes for others. */
function isParameter(path: SyntaxNode | undefined): boolean {
  const parameters = path?.closest('function_declaration')?.child('function_value_parameters');
  return partsOf(parameters).some(
    (each) => each.type === 'parameter' && each.firstNamedChild?.text === path?.text,
  );
}

const methodIn = (values: SyntaxNode[]) =>
  values.map(({ text }) => /^HttpMethod\.(\w+)$/.exec(text)?.[1]?.toUpperCase()).find(Boolean);

export const read: Reader = ({ root, language }) => {
  if (language !== 'kotlin' || !root.source.includes('io.ktor.')) return undefined;
  const routes: RouteFact[] = [];
  const mounts: MountFact[] = [];

  function visit(block: SyntaxNode | undefined, prefix: string, router?: string, method = 'ALL'): void {
    for (const node of partsOf(block)) {
      if (node.type !== 'call_expression') {
        if (/^(block|if_expression)$/.test(node.type)) visit(node, prefix, router, method);
        continue;
      }
      const { name, values, block: inner, isTyped } = readCall(firstCall(node));
      const [first] = values;
      if (isParameter(first)) continue;
      const path = first && name !== 'method' ? joinRoute(prefix, kotlinPathOf(first)) : prefix;
      const verb = name === 'handle' ? method : /^(webSocket|sse)$/.test(name) ? 'GET' : name.toUpperCase();
      if (!inner) mounts.push({ router, target: name, prefix });
      else if (name === 'route' || name === 'method') visit(inner, path, router, methodIn(values));
      else if (!HTTP_METHODS.has(verb) && name !== 'handle') {
        if (!/^(resource|location|install|intercept)$/.test(name)) visit(inner, prefix, router, method);
      } else if (first || !isTyped) {
        const handler = node.closest('function_declaration')?.field('name')?.text ?? ANONYMOUS;
        routes.push({ method: verb, path, handler, line: node.line, router });
      }
    }
  }

  for (const node of root.descendants('function_declaration', 'annotated_lambda')) {
    if (node.type === 'annotated_lambda') {
      if (/^((\w+\.)?routing|install\(Routing\w*\))$/.test(node.previous?.text ?? ''))
        visit(node.child('lambda_literal'), '');
    } else if (/^Rout(e|ing)$/.test(simpleName(receiverOf(node)?.text ?? ''))) {
      visit(node.child('function_body'), '', node.field('name')?.text);
    }
  }
  return { routes, mounts };
};
