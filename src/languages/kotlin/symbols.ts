import { isComment, partsOf } from '../shared/comments.js';
import type { DeclarationRule, DeclarationRules } from '../shared/declarations.js';
import { type Annotation, simpleName, typed, written } from '../shared/namespaces/syntax.js';
import { signatureOf } from '../shared/signature.js';
import type { SyntaxNode } from '../syntax/node.js';

const LONGEST_TARGET = '@setparam:'.length;
const TYPE_NODES = ['user_type', 'nullable_type', 'function_type', 'parenthesized_type', 'non_nullable_type'];

export function hasModifier(node: SyntaxNode, modifier: RegExp): boolean {
  return partsOf(node.child('modifiers')).some(
    ({ type, text }) => type !== 'annotation' && modifier.test(text),
  );
}

function elementsOf(value: SyntaxNode): SyntaxNode[] {
  if (value.type === 'collection_literal') return partsOf(value);
  const isArray = value.type === 'call_expression' && value.firstNamedChild?.text === 'arrayOf';
  return isArray ? partsOf(value.child('value_arguments')).flatMap(partsOf) : [value];
}

/** Top-level annotations are shown to the grammar as statements before their declaration. */
function detachedAnnotations(node: SyntaxNode): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (let above = node.previous; above && node.parent?.type === 'source_file'; above = above.previous) {
    if (/@(\w+:)?$/.test(node.source.slice(Math.max(0, above.start - LONGEST_TARGET), above.start)))
      found.unshift(above);
    else if (!isComment(above)) break;
  }
  return found;
}

export function annotationsOf(node: SyntaxNode): Annotation[] {
  const attached = partsOf(node.child('modifiers')).flatMap((modifier) =>
    modifier.type === 'annotation' ? partsOf(modifier) : [],
  );
  return [...detachedAnnotations(node), ...attached]
    .filter(({ type }) => type !== 'use_site_target')
    .map((annotation) => ({
      name: simpleName(annotation.text),
      line: annotation.line,
      values: (...keys) =>
        partsOf(annotation.child('value_arguments'))
          .filter((argument) => keys.includes(argument.child('=')?.previous?.text ?? ''))
          .flatMap((argument) => partsOf(argument).slice(-1).flatMap(elementsOf)),
    }));
}

export const bodyOf = (node: SyntaxNode) => node.child('class_body', 'enum_class_body');

/** The type before the name of an extension function or property. */
export function receiverOf(node: SyntaxNode): SyntaxNode | undefined {
  const name = node.field('name') ?? node.child('variable_declaration');
  const type = node.child(...TYPE_NODES);
  return name && type && type.start < name.start ? type : undefined;
}

/** The receiver is shown as a first parameter, since a signature starts after the name. */
function functionSignature(node: SyntaxNode, name: SyntaxNode): string {
  const rest = signatureOf(node, name.end, node.child('function_body')?.start ?? node.end);
  const receiver = receiverOf(node);
  const lead = receiver ? `(this: ${written(receiver)}${rest.startsWith('()') ? '' : ', '}` : '(';
  return written(node.child('type_parameters')) + lead + rest.slice(1);
}

function classKind(node: SyntaxNode) {
  if (node.child('interface') || hasModifier(node, /^annotation$/)) return 'interface';
  return hasModifier(node, /^enum$/) ? 'enum' : 'class';
}

/** From the constructor's parameters on, without its keyword and annotations. */
function classSignature(node: SyntaxNode, name: SyntaxNode): string {
  const parameters = node.child('primary_constructor')?.child('class_parameters');
  const rest = signatureOf(node, parameters?.start ?? name.end, bodyOf(node)?.start ?? node.end);
  return parameters ? written(node.child('type_parameters')) + rest : rest;
}

const type: DeclarationRule = { kind: classKind, signature: classSignature, body: bodyOf, hasMembers: true };

export const DECLARATIONS: DeclarationRules = {
  declarations: {
    class_declaration: type,
    object_declaration: type,
    // A companion's members are reached through its class, and so are listed under that.
    companion_object: { kind: 'class', body: bodyOf, inner: bodyOf },
    type_alias: { kind: 'type', names: (node) => [node.child('identifier')] },
    function_declaration: { kind: 'function', signature: functionSignature },
    secondary_constructor: {
      kind: 'function',
      names: (node) => [node.child('constructor')],
      signature: (node) => written(node.child('function_value_parameters')),
    },
    property_declaration: {
      kind: 'variable',
      names: (node) => [node.child('variable_declaration')?.child('identifier')],
      signature: (_, name) => typed('', name.parent?.child(...TYPE_NODES)),
      isConstant: (node) => hasModifier(node, /^const$/),
    },
  },
  wrappers: ['class_body'],
  firstAttribute: (node) => detachedAnnotations(node)[0],
  isExported(node, _name, owner) {
    const holder = node.parent?.parent;
    const guards = holder?.type === 'companion_object' ? [node, holder] : [node];
    return (
      (owner?.exported ?? true) && !guards.some((each) => hasModifier(each, /^(private|protected|internal)$/))
    );
  },
  decorators: (node) => annotationsOf(node).map(({ name }) => name),
  details(node) {
    if (node.parent?.type !== 'source_file') return undefined;
    const receiver = receiverOf(node);
    const platform = (['expect', 'actual'] as const).find((word) =>
      hasModifier(node, new RegExp(`^${word}$`)),
    );
    return {
      ...(hasModifier(node, /^private$/) && { fileLocal: true }),
      ...(receiver && { receiver: simpleName(receiver.text) || 'Any' }),
      ...(platform && { platform }),
    };
  },
};
