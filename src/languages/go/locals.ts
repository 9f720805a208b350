// Which names are local at each point of a file, and what an expression is made from.

import { append } from '../../model/collections.js';
import { partsOf } from '../shared/comments.js';
import { lastAtOrBefore } from '../shared/positions.js';
import type { SyntaxNode } from '../syntax/node.js';
import { perTree } from '../syntax/per-tree.js';
import { typeName } from './syntax.js';

export interface Local {
  /** Where it is declared. */
  name: SyntaxNode;
  type?: SyntaxNode;
  value?: SyntaxNode;
}

export interface Locals {
  /** The parameter or variable that an identifier stands for; nothing for a name of the package or an import. */
  lookup(identifier: SyntaxNode): Local | undefined;
  /**
   * An expression as a chain of names that starts outside any function. A local is replaced by its type or its
   * value and calls are left out: with `s := db.Open()`, `s.users.Find(1)` is `db.Open.users.Find`.
   */
  chainOf(expression: SyntaxNode | undefined): string | undefined;
}

const SCOPES = [
  ...['block', 'if_statement', 'for_statement', 'expression_switch_statement', 'type_switch_statement'],
  ...['expression_case', 'type_case', 'default_case', 'communication_case'],
  ...['function_declaration', 'method_declaration', 'func_literal'],
  ...['function_type', 'method_elem', 'type_spec', 'type_alias'],
];
const PARAMETERS = ['parameter_declaration', 'variadic_parameter_declaration', 'type_parameter_declaration'];
const ASSIGNMENTS = ['short_var_declaration', 'range_clause', 'receive_statement'];
/** Longer chains are builders, whose later steps tell nothing new. */
const LONGEST_CHAIN = 12;

function declaredBy(node: SyntaxNode): Local[] {
  if (node.type === 'type_switch_statement') return partsOf(node.field('alias')).map((name) => ({ name }));
  if (ASSIGNMENTS.includes(node.type)) {
    // The second name of a `range` is an element, for which the collection stands.
    const right = node.field('right');
    const values =
      node.type === 'short_var_declaration' ? partsOf(right) : [undefined, node.child('range') && right];
    const names = node.child(':=') ? partsOf(node.field('left')) : [];
    return names.map((name, index) => ({ name, value: values[index] }));
  }
  const type = /^(var_spec|parameter_declaration)$/.test(node.type) ? node.field('type') : undefined;
  const values = partsOf(node.field('value'));
  return node.fields('name').map((name, index) => ({ name, type, value: values[index] }));
}

/** The stretch of the file in which what `node` declares can be used. */
function reachOf(node: SyntaxNode): { from: number; to: number } | undefined {
  if (node.type === 'type_switch_statement') return { from: node.field('value')?.end ?? 0, to: node.end };
  const scope = node.closest(...SCOPES);
  if (!scope) return undefined;
  return { from: /^type_/.test(node.type) ? node.start : node.end, to: scope.end };
}

function findLocals(root: SyntaxNode): Locals {
  const byName = new Map<string, (Local & { from: number; to: number })[]>();
  const declaring = new Map<SyntaxNode, Local>();
  const specs = ['var_spec', 'const_spec', 'type_spec', 'type_switch_statement'];
  for (const node of root.descendants(...PARAMETERS, ...ASSIGNMENTS, ...specs)) {
    const reach = reachOf(node);
    if (!reach) continue;
    for (const local of declaredBy(node)) {
      declaring.set(local.name, local);
      append(byName, local.name.text, { ...local, ...reach });
    }
  }
  const topLevel = root.namedChildren;

  function lookup(identifier: SyntaxNode): Local | undefined {
    const candidates = byName.get(identifier.text);
    if (!candidates || declaring.has(identifier)) return declaring.get(identifier);
    const { start } = identifier;
    const floor = topLevel[lastAtOrBefore(topLevel, start, (node) => node.start)]?.start ?? 0;
    for (let at = lastAtOrBefore(candidates, start, ({ name }) => name.start); at >= 0; at--) {
      const local = candidates[at];
      if (!local || local.to <= floor) break;
      if (local.from <= start && start < local.to) return local;
    }
    return undefined;
  }

  function chainOf(expression: SyntaxNode | undefined): string | undefined {
    let rest = '';
    let node = expression;
    for (let steps = 0; node && steps < LONGEST_CHAIN * 2; steps++) {
      if (node.type === 'selector_expression') {
        rest = `.${node.field('field')?.text}${rest}`;
        node = node.field('operand');
      } else if (node.type === 'call_expression') {
        const callee: SyntaxNode | undefined = node.field('function');
        node =
          callee?.type === 'identifier' && /^(new|make|append)$/.test(callee.text)
            ? partsOf(node.field('arguments'))[0]
            : callee;
      } else if (/^(composite_literal|type_assertion_expression)$/.test(node.type)) node = node.field('type');
      else if (/^(unary|parenthesized|index|slice)_expression$/.test(node.type)) node = node.firstNamedChild;
      else if (node.type === 'identifier') {
        const local = lookup(node);
        if (!local) return node.text + rest;
        node = local.type ?? local.value;
      } else return typeName(node)?.concat(rest);
    }
    return undefined;
  }

  return { lookup, chainOf };
}

export const localsOf = perTree(findLocals);
