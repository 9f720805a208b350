// Annotated classes, which read the same in Java and Kotlin.
import * as java from '../../languages/java/symbols.js';
import * as kotlin from '../../languages/kotlin/symbols.js';
import { partsOf } from '../../languages/shared/comments.js';
import type { Annotation } from '../../languages/shared/namespaces/syntax.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { pathValue } from '../shared/routes.js';
import { kotlinPathOf } from './route-path.js';

export interface ClassSyntax {
  classesIn(root: SyntaxNode): SyntaxNode[];
  annotationsOf(node: SyntaxNode): Annotation[];
  methodsOf(node: SyntaxNode): SyntaxNode[];
  basesOf(node: SyntaxNode): SyntaxNode[];
  isAbstract(node: SyntaxNode): boolean;
  pathOf(node: SyntaxNode): string;
}

const JAVA: ClassSyntax = {
  classesIn: (root) => root.descendants(...Object.keys(java.TYPES)),
  annotationsOf: java.annotationsOf,
  methodsOf: (node) => partsOf(node.field('body')).filter(({ type }) => type === 'method_declaration'),
  basesOf: (node) =>
    [
      node.field('superclass'),
      (node.field('interfaces') ?? node.child('extends_interfaces'))?.firstNamedChild,
    ].flatMap(partsOf),
  isAbstract: (node) => node.type === 'interface_declaration' || java.hasModifier(node, 'abstract'),
  pathOf: pathValue,
};

const KOTLIN: ClassSyntax = {
  classesIn: (root) => root.descendants('class_declaration', 'object_declaration'),
  annotationsOf: kotlin.annotationsOf,
  methodsOf: (node) => partsOf(kotlin.bodyOf(node)).filter(({ type }) => type === 'function_declaration'),
  basesOf: (node) => partsOf(node.child('delegation_specifiers')),
  isAbstract: (node) => node.child('interface') !== undefined || kotlin.hasModifier(node, /^abstract$/),
  pathOf: kotlinPathOf,
};

export const CLASS_SYNTAX: Partial<Record<string, ClassSyntax>> = { java: JAVA, kotlin: KOTLIN };
