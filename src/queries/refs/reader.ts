// Reads and parses a file that a search has to look into.
import type { Analysis } from '../../analyze.js';
import { languageOf, pathAsRead } from '../../languages/registry.js';
import { loadGrammar } from '../../languages/syntax/grammar.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { parseSource } from '../../languages/syntax/parse.js';
import { memoize } from '../../model/collections.js';
import { dialectOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import type { Use } from '../answers.js';
import { sourceOf } from '../lookup.js';
import { codePattern, identifiersNamed, wordPattern } from './occurrences.js';
import { type Binder, binderAt } from './scopes.js';

export interface OpenFile {
  file: SourceFile;
  root: SyntaxNode;
  identifiers(name: string): SyntaxNode[];
  binders(name: string): Binder[];
}

/** Where a name is written, as a node of its own or within one. */
export type Spot = Pick<SyntaxNode, 'start' | 'line' | 'text'>;

export interface Finding {
  node: Spot;
  kind: Use['kind'];
}

export interface Search {
  /** The spellings to look for in a file; none where it cannot use the symbol. */
  namesIn(file: SourceFile): string[];
  findIn(open: OpenFile): Finding[];
}

const INTERPOLATES = new Set(['bash', 'dart', 'kotlin', 'scala']);

/** Parses the file only if its text holds one of the names. */
export async function openIfMentions(
  analysis: Pick<Analysis, 'run'>,
  file: SourceFile,
  names: Iterable<string>,
): Promise<OpenFile | undefined> {
  const text = file.facts.notParsed ? '' : sourceOf(analysis, file.path);
  const patternFor = INTERPOLATES.has(file.language) ? codePattern : wordPattern;
  const isMentioned = [...names].some((name) => text.includes(name) && patternFor(name).test(text));
  return isMentioned ? openFile(file, text) : undefined;
}

export async function openFile(file: SourceFile, text: string): Promise<OpenFile | undefined> {
  const language = languageOf(file);
  const extractor = await language?.loadExtractor?.();
  if (!language || !extractor) return undefined;
  const source = {
    text,
    extension: dialectOf(file.facts.language ? file.path : pathAsRead(file.path, language)),
    withBodies: true,
  };
  const { root } = parseSource(await loadGrammar(extractor.grammar(source)), extractor, source);
  const identifiers = memoize((name: string) => (extractor.identifiers ?? identifiersNamed)(root, name));
  const binders = memoize((name: string) => identifiers(name).flatMap((node) => binderAt(node) ?? []));
  return { file, root, identifiers, binders };
}
