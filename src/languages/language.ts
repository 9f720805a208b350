// What a language must provide. A descriptor is data and loads at once; its code loads on first use.
import type { Documents } from '../host/documents.js';
import type { FileTree } from '../host/file-tree.js';
import type { Diagnostic } from '../model/dna.js';
import type { Extraction, FileFacts } from '../model/facts.js';
import type { Manifest } from '../model/manifest.js';
import type { ParsedFile, Resolution } from '../model/source-file.js';
import type { SyntaxNode } from './syntax/node.js';

export interface Source {
  text: string;
  /** With its dot, such as `.tsx` or `.d.ts`. */
  extension: string;
  /** The tree will be searched for references, so `prepare` must leave function bodies in it. */
  withBodies?: boolean;
  /** The tree lacks what `skips` named. */
  isAbridged?: boolean;
}

export interface Span {
  start: number;
  end: number;
}

/** Turns one file into facts. It never sees the path, so that the result can be cached by content. */
export interface Extractor {
  /** The name in `tree-sitter-<name>.wasm`. */
  grammar(source: Source): string;
  /** What the grammar is shown in place of the text. Every offset must stay as it is. */
  prepare?(source: Source): string;
  /** Parts that hold no facts, in order. They are parsed after all if the rest does not parse without them. */
  skips?(text: string): Span[];
  /** Rewrites syntax that the grammar does not know, after a first parse has failed. Every offset must stay. */
  repair?(text: string): string;
  /** Blanks what is still unreadable after `repair`, given a test of whether a text parses. Every offset must stay. */
  salvage?(text: string, parses: (text: string) => boolean): string;
  /** What a piece of a broken file needs in front of it to parse alone, such as `<?php `. */
  preamble?: string;
  /** Top-level nodes that hold unindented declarations, and so are not cut up when something in them is broken. */
  keepWhole?: readonly string[];
  /** The nodes that are this name, where the grammar does not call them identifiers. */
  identifiers?(root: SyntaxNode, name: string): SyntaxNode[];
  extract(root: SyntaxNode, source: Source): Extraction;
}

/** Reads a file without a grammar. It gives nothing for a file that needs the extractor after all. */
export type Scanner = (source: Source) => Extraction | undefined;

/** Code that stands in markup, with its strings and comments blanked. */
export interface Piece {
  start: number;
  code: string;
  /** It is no code, but a name under which something is registered, after a sign for its kind: `<app-cart`, `|money`. */
  isMark?: boolean;
}

export type Markup = (text: string) => Piece[];

/** Everything that a resolver may consult. */
export interface Project {
  /** Every file of the repository, analysed or not. */
  tree: FileTree;
  documents: Documents;
  manifests: readonly Manifest[];
  /** The analysed source files of every language, in path order. */
  files: ReadonlyMap<string, ParsedFile>;
  report(diagnostic: Diagnostic): void;
}

/** What is known of a project before its source is read. */
export type Layout = Pick<Project, 'tree' | 'manifests'>;

/** Files that only their place or their first bytes show to be in a language. */
export interface Adoption {
  /** For the docs. */
  described: string;
  find(layout: Layout): readonly string[];
  ifStarts?: RegExp;
}

/** A link to a file that exists and is not analysed is dropped afterwards; it is not unresolved. */
export type Resolver = (file: ParsedFile) => Resolution;

/** Called once for a run, also where several languages share it. */
export type CreateResolver = (project: Project) => Resolver | Promise<Resolver>;

export interface Language {
  id: string;
  name: string;
  /** Other names accepted for it; its extensions are accepted too. */
  aliases?: readonly string[];
  extensions: readonly string[];
  /** Another language's extensions, whose files the extractor may find to be in this one. */
  sharedExtensions?: readonly string[];
  alsoReads?: Adoption;
  /** Paths that are tests by the language's own conventions, beyond the folders that all languages use. */
  testFiles?: RegExp;
  /** What its readers take for granted, in the words of the conventions, and the brief leaves unsaid. */
  customs?: { names?: string; files?: string; imports?: string; errors?: string };
  /** Its files can refer to each other with no order of loading to go wrong, so the brief warns of no cycle. */
  allowsCycles?: boolean;
  /** What it does not see, in one sentence, for `info` and the docs. */
  limits: string;
  /** Adds to the cached facts what only the path tells, such as the name of the class that a file compiles to. */
  withPath?(facts: FileFacts, path: string): FileFacts;
  /** Its resolver may find that this file passes names on, though no import says so. */
  mayPassOn?(file: ParsedFile): boolean;
  /** A language has an extractor, a scanner or both. The scanner goes first. */
  loadExtractor?(): Promise<Extractor>;
  loadScanner?(): Promise<Scanner>;
  /** Finds the code that no syntax tree holds, for `refs`. */
  loadMarkup?(): Promise<Markup>;
  loadResolver(): Promise<CreateResolver>;
}
