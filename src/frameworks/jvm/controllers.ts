// Classes whose annotations declare routes. Each framework says what its own annotations mean.

import { type Annotation, simpleName, unlessEmpty } from '../../languages/shared/namespaces/syntax.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { lazy } from '../../model/collections.js';
import type { ControllerFact, Findings, RouteFact } from '../../model/facts.js';
import type { Syntax } from '../framework.js';
import { CLASS_SYNTAX } from './classes.js';

const CONSTANT = /\b(?:String|const val) ([A-Z][A-Z\d_]*)(?:: String)? ?= ?"([^"$\n]*)"[ \t\r]*(?:[;}]|$)/gm;

/** What one annotation of a method maps. No paths stand for the prefix itself. */
export interface Mapping {
  methods: string[];
  paths: SyntaxNode[];
}

export interface Annotations {
  /** The paths that an annotation of a class puts before those of its methods. */
  prefixesOf(annotation: Annotation): SyntaxNode[] | undefined;
  /** `all` are the annotations of the same method. */
  mappingOf(annotation: Annotation, all: Annotation[]): Mapping | undefined;
  /** Marks a class that serves requests itself, with or without a prefix. */
  controller?: RegExp;
  /** Marks a class that describes another service's endpoints with the same annotations. */
  client: RegExp;
}

/** Those that are one plain string, and have a name of their own. */
function constantsIn({ source }: SyntaxNode): Map<string, string | undefined> {
  const constants = new Map<string, string | undefined>();
  for (const [, name = '', value] of source.matchAll(CONSTANT))
    constants.set(name, constants.has(name) ? undefined : value);
  return constants;
}

export function readControllers({ root, language }: Syntax, meaning: Annotations): Findings | undefined {
  const syntax = CLASS_SYNTAX[language];
  if (!syntax) return undefined;
  const { classesIn, annotationsOf, methodsOf, basesOf, isAbstract } = syntax;
  const constants = lazy(() => constantsIn(root));
  // A constant of the same file is written out. In a literal, braces hold the name of a path's variable.
  const pathOf = (node: SyntaxNode) =>
    syntax
      .pathOf(node)
      .replace(/\{(?:(\w+)\.)?([A-Z][A-Z\d_]*)\}/g, (whole, owner: string | undefined, name: string) => {
        const isOwn = !owner || new RegExp(`\\b(?:class|interface|object) ${owner}\\b`).test(root.source);
        return (isOwn && constants().get(name)) || whole;
      });

  function actionsOf(node: SyntaxNode): RouteFact[] {
    const annotations = annotationsOf(node);
    const handler = node.field('name')?.text ?? '';
    return annotations.flatMap((annotation) => {
      const { methods = [], paths = [] } = meaning.mappingOf(annotation, annotations) ?? {};
      return (unlessEmpty(paths.map(pathOf)) ?? ['']).flatMap((path) =>
        methods.map((method) => ({ method, path, handler, line: annotation.line })),
      );
    });
  }

  const controllers = classesIn(root).flatMap((node): ControllerFact[] => {
    const annotations = annotationsOf(node);
    if (annotations.some(({ name }) => meaning.client.test(name))) return [];
    const prefixes = annotations.flatMap((each) => meaning.prefixesOf(each) ?? []).map(pathOf);
    const actions = methodsOf(node).flatMap(actionsOf);
    const isMarked = prefixes.length > 0 || annotations.some(({ name }) => meaning.controller?.test(name));
    if (!isMarked && actions.length === 0) return [];
    const bases = basesOf(node).map(({ text }) => simpleName(text));
    const name = node.field('name')?.text ?? '';
    return [{ name, bases, prefixes, actions, abstract: isAbstract(node) || !isMarked }];
  });
  return { controllers };
}
