// Which identifiers declare a name, and how far the declaration reaches.
import type { SyntaxNode } from '../../languages/syntax/node.js';
import type { Definition } from '../../model/lookup.js';
import type { SourceFile } from '../../model/source-file.js';
import { bodyAfter, isUnmarkedName } from './dart.js';

export interface Binder {
  name: SyntaxNode;
  /** The node that holds the name together with its type or value. */
  declaration: SyntaxNode;
  /** The function or block that it is local to; none for a top-level declaration or a member. */
  scope?: SyntaxNode;
}

/** Nodes between a declared name and its declaration. */
const PATTERN =
  /_pattern$|^(pattern|pattern_list|expression_list|left_assignment_list|(pointer|array|reference|function)_declarator)$/;
const NOT_BOUND_IN_PATTERN = /^(key|right|type|size)$/;
const DECLARES_NAME =
  /declarat|definition|parameter|signature$|_(item|spec|variant)$|^(method|class|module|function_expression|named_expression|enhanced_for_statement|for_loop_parts)$/;
const PARAMETER_LIST = /^(\w+_)?parameters$|^as_pattern_target$/;
/** Nodes whose first identifier is the declared name, in grammars that give it no field. */
const NAME_FIRST = /^(typed_parameter|variable_declaration|(class_|lambda_)?parameter)$/;
const BINDS_LEFT =
  /^(assignment|short_var_declaration|range_clause|for_statement|for_in_clause|for_in_statement|foreach_statement)$/;

const FUNCTION =
  /^(func_literal|(singleton_)?method|constructor_declaration)$|^(arrow|generator)_function|lambda(_expression|_literal)?$|closure_expression|^(local_)?(function|method)_(declaration|definition|item|expression|signature|type|statement)$/;
const BLOCK =
  /block$|^(compound_statement|statements|function_body|switch_body|catch_clause|match_arm)$|^(enhanced_)?for(_in|each)?_(statement|expression)$|comprehension$|^generator_expression$/;
const MEMBERS =
  /^(class|interface|enum|object|struct|protocol|contract|extension|template)_(body|definition|type)$|declaration_list$|^(class|enum_variant_list)$/;

function isDeclaredBy(part: SyntaxNode, parent: SyntaxNode): boolean {
  const field = part.fieldName;
  if (field === 'name') return DECLARES_NAME.test(parent.type);
  // Kotlin's assignments have the same name as Python's and Ruby's, and declare nothing.
  if (parent.type === 'assignment' && parent.closest('source_file')) return false;
  if (field === 'left') return BINDS_LEFT.test(parent.type) || part.type === 'variable_name';
  if (field) return /^(pattern|declarator|parameters?)$/.test(field);
  if (PARAMETER_LIST.test(parent.type) || isUnmarkedName(part, parent)) return true;
  return (
    NAME_FIRST.test(parent.type) &&
    parent.namedChildren.find((child) => !/modifiers/.test(child.type)) === part
  );
}

function scopeOf(name: SyntaxNode, declaration: SyntaxNode): SyntaxNode | undefined {
  // Python and Ruby declare by assigning, and such a name lasts for the whole function.
  const ignoresBlocks =
    /^(assignment|as_pattern_target|named_expression)$/.test(declaration.type) ||
    (/^(for_statement|(class|function)_definition)$/.test(declaration.type) &&
      name.closest('module') !== undefined);
  const isOwnName = name.fieldName === 'name' && declaration.type !== 'function_expression';
  const start = isOwnName && !BLOCK.test(declaration.type) ? declaration.parent : declaration;
  const isTypeParameter = declaration.type.startsWith('type_parameter');
  for (let at = start; at?.parent; at = at.parent) {
    if (isTypeParameter && !at.type.startsWith('type_parameter')) return at;
    if (at !== declaration && MEMBERS.test(at.type)) return undefined;
    if (at.type === 'function_definition' && at.field('declarator')?.field('declarator') === name) continue;
    // Dart wraps the signature of a method in a node that has no name of its own.
    if (at.type === 'method_signature' && !at.field('name')) continue;
    if (at !== declaration && bodyAfter(at)) return bodyAfter(at);
    if (FUNCTION.test(at.type)) {
      const isGlobal = at
        .descendants('global_statement')
        .some((each) => each.namedChildren.some(({ text }) => text === name.text));
      return isGlobal ? undefined : at;
    }
    if (!ignoresBlocks && BLOCK.test(at.type) && at.parent.type !== 'class_definition') return at;
  }
  return undefined;
}

/** The declaration that `name` is the name of, if it is one. */
export function binderAt(name: SyntaxNode): Binder | undefined {
  let part = name;
  while (part.parent && PATTERN.test(part.parent.type) && part.parent.type !== 'as_pattern') {
    if (NOT_BOUND_IN_PATTERN.test(part.fieldName ?? '')) return undefined;
    part = part.parent;
  }
  // Lua lists the names of a `local`, as it does the targets of an assignment.
  const local =
    part.parent?.type === 'variable_list' ? part.closest('variable_declaration', 'block') : undefined;
  if (local?.type === 'variable_declaration')
    return { name, declaration: local, scope: local.closest('block') };
  // Dart's local function has its name two wrappers down.
  const wrapper = part.fieldName === 'name' ? part.parent?.parent?.parent : undefined;
  if (wrapper?.type === 'local_function_declaration')
    return { name, declaration: wrapper, scope: wrapper.closest('block') };
  const declaration = part.parent;
  if (!declaration || !isDeclaredBy(part, declaration)) return undefined;
  // A capitalised name in a match arm is a constant or a variant that is compared with.
  if (/^(match_arm|let_condition|case_clause)$/.test(declaration.type) && /^[A-Z]/.test(name.text))
    return undefined;
  return { name, declaration, scope: scopeOf(name, declaration) };
}

/** A function looks local where Zig returns a type, or a macro opens a C++ namespace. It does not hide itself. */
export const isItself = (
  { file: home, parts }: Definition,
  file: SourceFile,
  { declaration }: Binder,
): boolean =>
  file === home &&
  declaration.type.startsWith('function_') &&
  parts.some(({ loc }) => loc.start <= declaration.line && loc.end === declaration.endLine);

/** The innermost of the local declarations that `node` can see. */
export function localFor(node: SyntaxNode, binders: readonly Binder[]): Binder | undefined {
  const isType = (name: SyntaxNode) => name.type === 'type_identifier';
  const visible = binders.filter(
    ({ name, scope, declaration }) =>
      scope &&
      scope.start <= node.start &&
      node.end <= scope.end &&
      (isType(name) ? isType(node) || !declaration.type.startsWith('type_') : !isType(node)) &&
      // In `let x = x()` and `def f(x=x)`, the second is still the outer one.
      !(
        node !== name &&
        /^(let_|short_var_)declaration$|default_parameter$/.test(declaration.type) &&
        node.start < declaration.end
      ),
  );
  const depth = visible.reduce((most, { scope }) => Math.max(most, scope?.start ?? 0), 0);
  const innermost = visible.filter(({ scope }) => scope?.start === depth);
  return innermost.findLast(({ name }) => name.start <= node.start) ?? innermost[0];
}
