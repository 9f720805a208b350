// Reads the type of the expression before a dot from annotations and constructor calls.
import type { SyntaxNode } from '../../languages/syntax/node.js';
import type { Origins } from '../../layers/skeleton/origins.js';
import { chainIn, typeBeforeName } from './dart.js';
import { type MemberTypes, resultOf, type Typing } from './member-types.js';
import { qualifierOf } from './occurrences.js';
import type { OpenFile } from './reader.js';
import { localFor } from './scopes.js';
import { originOfType, typesIn } from './type-names.js';

const LITERAL = /^(object|array|dictionary|list|set|tuple|hash|number|integer|regex)$|string|comprehension/;
const TRANSPARENT =
  /^(await(_expression)?|parenthesized_expression|non_null_expression|unary_expression|reference_expression|try_expression|expression_list)$/;
const CONSTRUCTION =
  /^((new|instance|object_creation|const_object)_expression|composite_literal|struct_(expression|pattern))$/;
const CALL = /^(call|call_expression|method_invocation|invocation_expression)$/;
const ACCESS = /^((selector|navigation|member|member_access|field)_expression|field_access|attribute)$/;
/** The name in a call that is nothing but a name, its type arguments and its arguments. */
const CALLEE = /^[\w$.:]+(?=(<.*>)?(\([^()]*(\([^()]*\)[^()]*)*\))?$)/s;
/** Elsewhere a call of a capitalised name makes an object of that class. */
const CAPITALISES_FUNCTIONS = new Set(['go', 'c', 'cpp', 'csharp']);
/** These make a field of a constructor's parameter. */
const FIELD_MODIFIERS = ['accessibility_modifier', 'readonly', 'visibility_modifier'];
/** A chain of assignments longer than this is rare, and may be a loop. */
const DEEPEST = 6;

/** The annotation on a declaration; Java, C# and C put it one level up, and Kotlin gives it no field. */
function annotationOf(declaration: SyntaxNode): string | undefined {
  const own =
    declaration.field('type') ??
    typeBeforeName(declaration) ??
    declaration.child('user_type', 'nullable_type', 'type_annotation');
  const type =
    own ??
    (/declarator$|^property_element$/.test(declaration.type) ? declaration.parent?.field('type') : undefined);
  return type && !/^(var|auto)$/.test(type.text) ? type.text : undefined;
}

function valueOfDeclaration(declaration: SyntaxNode): SyntaxNode | undefined {
  if (declaration.type.startsWith('for') || declaration.type === 'range_clause') return undefined;
  const equals = declaration.child('=') ?? (declaration.next?.type === '=' ? declaration.next : undefined);
  return chainIn(declaration) ?? declaration.field('value') ?? declaration.field('right') ?? equals?.next;
}

/** Undefined where the type cannot be told. */
export function typeOfReceiver(
  origins: Origins,
  memberOf: MemberTypes,
  open: OpenFile,
  receiver: SyntaxNode,
): Typing | undefined {
  const { path } = open.file;

  function ofDeclaration(declaration: SyntaxNode | undefined, depth: number): Typing | undefined {
    const annotation = declaration && annotationOf(declaration);
    if (annotation) return { path, types: typesIn(annotation) };
    const value = declaration && valueOfDeclaration(declaration);
    return value && ofExpression(value, depth + 1);
  }

  /** A field of the enclosing class: declared in it, as a constructor's parameter, or by assignment. */
  function ofField(name: string, depth: number): Typing | undefined {
    const declared = open
      .binders(open.file.language === 'php' ? `$${name}` : name)
      .find(({ scope, declaration }) => !scope || declaration.child(...FIELD_MODIFIERS));
    const assigned = open
      .identifiers(name)
      .find((node) => qualifierOf(node) && node.parent?.fieldName === 'left');
    return ofDeclaration(declared?.declaration ?? assigned?.parent?.parent, depth);
  }

  const ownerAround = ({ line }: SyntaxNode) =>
    open.file.facts.symbols.findLast(({ loc }) => loc.start <= line && line <= loc.end)?.parent;

  /** A field of the enclosing type that a base, or another file, declares. */
  function ofInherited(name: string, node: SyntaxNode): Typing | undefined {
    const owner = ownerAround(node);
    return owner ? memberOf({ path, types: [owner] }, name) : undefined;
  }

  function ofName(node: SyntaxNode, depth: number): Typing | undefined {
    const binders = open.binders(node.text);
    const binder = localFor(node, binders) ?? binders.find(({ scope }) => !scope);
    const origin = binder?.scope ? undefined : origins.ofLocal(path, node.text);
    const itself = { path, types: [node.text] };
    if (origin && origin.symbol?.kind !== 'variable') return itself;
    if (binder) {
      // Of several names, only the first gets what a call is declared to give.
      const isWhole =
        binder.name.parent === binder.declaration ||
        !(/pattern/.test(binder.name.parent?.type ?? '') || binder.name.previous?.type === ',');
      const typing = isWhole ? ofDeclaration(binder.declaration, depth) : undefined;
      // An object literal at the top level is the owner of its methods.
      return origin ? { path, types: [node.text, ...(typing?.types ?? ['any'])] } : typing;
    }
    if (origin?.symbol?.signature)
      return { path: origin.path, types: [origin.symbol.name, ...typesIn(origin.symbol.signature)] };
    if (origin) return { path, types: [node.text, 'any'] };
    // A capitalised name, or an imported one, that the project does not declare belongs to a library.
    const isImported = open.file.facts.imports.some(({ names }) =>
      names.some(({ name, as }) => (as ?? name) === node.text),
    );
    return isImported || /^[A-Z]/.test(node.text) ? itself : undefined;
  }

  function ofCall(callee: string): Typing | undefined {
    const [, made] = /^((?:[\w$]+\.)*[A-Z][\w$]*)(?:\.(?:new|default))?$/.exec(callee) ?? [];
    const origin = originOfType(origins, path, made ?? callee);
    // A store or a factory is the owner of the functions that it hands out.
    if (origin?.symbol?.kind === 'variable') return { path: origin.path, types: [origin.symbol.name, 'any'] };
    if (origin?.symbol?.kind !== 'function') {
      const isConstruction = origin !== undefined || !CAPITALISES_FUNCTIONS.has(open.file.language);
      return made && isConstruction ? { path, types: [made] } : undefined;
    }
    const returned = resultOf(origin.symbol);
    return { path: origin.path, types: [origin.symbol.name, ...(returned ? typesIn(returned) : ['any'])] };
  }

  /** `a.b` or `a.b()`, by the type of `a` and what that declares of `b`. */
  function ofMember(access: SyntaxNode, depth: number): Typing | undefined {
    const last = access.field('name') ?? access.nodeAt(access.end - 1);
    const qualifier = qualifierOf(last);
    const owner = qualifier && ofExpression(qualifier, depth + 1);
    return owner && memberOf(owner, last.text);
  }

  /** In Dart, the last link of a chain: arguments, `!` or a member. */
  function ofSelector(node: SyntaxNode, depth: number): Typing | undefined {
    const { previous } = node;
    if (previous && node.text === '!') return ofExpression(previous, depth + 1);
    if (!previous || !node.child('argument_part')) return ofMember(node, depth);
    return previous.type === 'identifier' ? ofCall(previous.text) : ofMember(previous, depth);
  }

  function ofExpression(node: SyntaxNode, depth: number): Typing | undefined {
    if (depth > DEEPEST) return undefined;
    const first = node.firstNamedChild;
    if (LITERAL.test(node.type)) return { path, types: [] };
    if (node.type === 'selector') return ofSelector(node, depth);
    if (!first || node.type === 'variable_name') return ofName(node, depth);
    if (TRANSPARENT.test(node.type)) return ofExpression(node.namedChildren.at(-1) ?? first, depth);
    if (CONSTRUCTION.test(node.type))
      return { path, types: typesIn((node.child('type_identifier') ?? first).text) };
    if (node.type === 'literal_value') {
      // Go leaves out the type of the elements of a list or a map.
      const list = node.parent?.closest('literal_value')?.previous;
      const isLast = node.parent?.next?.type !== ':';
      const element = isLast ? (list?.field('element') ?? list?.field('value')) : undefined;
      return element && !element.text.includes('[') ? { path, types: typesIn(element.text) } : undefined;
    }
    if (node.type === 'as_expression') return { path, types: typesIn(node.namedChildren.at(-1)?.text ?? '') };
    if (CALL.test(node.type)) {
      const called = node.field('function') ?? (node.field('name') ? node : first);
      return ofCall(CALLEE.exec(node.text)?.[0].replaceAll('::', '.') ?? '') ?? ofMember(called, depth);
    }
    const [, field] = /^(?:\$?this|self)(?:\.|->)(#?[\w$]+)$/.exec(node.text) ?? [];
    if (field) return ofField(field, depth) ?? ofInherited(field, node);
    return ACCESS.test(node.type) ? ofMember(node, depth) : undefined;
  }

  const typing = ofExpression(receiver, 0);
  const own = typing?.path === path ? ownerAround(receiver) : undefined;
  // Rust and Swift say `Self` for the type around, and Swift `A.Type` for the type `A` as a value.
  const plain = (type: string) =>
    type === 'Self' ? (own ?? type) : open.file.language === 'swift' ? type.replace(/\.Type$/, '') : type;
  return typing && { ...typing, types: typing.types.map(plain) };
}
