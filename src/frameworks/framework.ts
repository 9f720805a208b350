// What we know of a framework. A descriptor is data and loads at once; its code loads on first use.
import type { Recipes, Workbench } from '../ecosystems/shared/commands.js';
import type { Project } from '../languages/language.js';
import type { SyntaxNode } from '../languages/syntax/node.js';
import type { FileRole } from '../model/dna.js';
import type { Extraction, Findings } from '../model/facts.js';
import type { Family } from '../model/families.js';
import type { Link, ParsedFile, Resolution } from '../model/source-file.js';

export interface Syntax {
  root: SyntaxNode;
  language: string;
  /** What the language's extractor has found in the tree, without what other readers add. */
  facts: Extraction;
}

/**
 * Finds what one file says in the framework's terms. Like an extractor it never sees the path, nor whether the
 * project uses the framework: it is given every file of its family, so it starts with a cheap test of the text.
 */
export type Reader = (file: Syntax) => Findings | undefined;

/** In place of a `Reader`, for a template, which has no syntax tree. */
export type TextReader = (file: { text: string; language: string }) => Findings | undefined;

/** What only the whole project shows of a file. Links and routes add to the file's own, and mounts replace them. */
export type Wiring = Partial<Pick<Resolution, 'links' | 'routes' | 'mounts'>>;

/** It is given every file of its family, on every run. */
export type Linker = (file: ParsedFile) => Wiring | undefined;

/** Called once for a run. `linksOf` gives a file's links as its language resolves them. */
export type CreateLinker = (
  project: Project,
  linksOf: (file: ParsedFile) => Link[],
) => Linker | Promise<Linker>;

/** Frameworks that list the same loader share its code, which then runs once. */
export type LoadReader = () => Promise<{ read: Reader; readText?: TextReader }>;
export type LoadLinker = () => Promise<{ createLinker: CreateLinker }>;

/**
 * `application` shapes a whole program, `interface` draws its screens, and `support` serves a part of it,
 * such as its command line.
 */
export type FrameworkKind = 'application' | 'interface' | 'support';

export interface Descriptor {
  name: string;
  kind: FrameworkKind;
  /** Dependencies and build plugins, as manifests name them. A final `*` stands for any ending. */
  packages: string[];
  /** How code imports it, where that differs from `packages`. */
  imports?: string[];
  /** Files, from the package's folder, that only a project built on it has. */
  markers?: string[];
  /** It is often installed only because something else needs it, so code must be seen to import it. */
  incidental?: boolean;
  /** Frameworks that go without saying beside it. */
  implies?: string[];
  /** It lays a project out as models, views and controllers. */
  mvc?: boolean;
  /** The role that each of its own decorators gives a file. */
  decoratorRoles?: Record<string, FileRole>;
  /** Paths that take requests, though they are not called controllers. */
  controllerFiles?: RegExp;
  /** Names of its scripts, which are no production code. */
  toolingFiles?: RegExp;
  /** Paths at which it starts a program. */
  entryFiles?: RegExp;
  /** From the package's folder, the layout or component around all pages. A script is given without its extension. */
  rootFiles?: string[];
  /** Decorators of the class at which it starts one. */
  entryDecorators?: string[];
  /** A script such as `app.py` or `server.js` that imports it sets up a server. */
  startsInScript?: boolean;
  /** Decorators of a function whose result it passes to each parameter of that function's name. */
  injectingDecorators?: string[];
  /** Under which it lets code reach a symbol of this name. */
  otherNames?(name: string): string[];
  /** Paths, from the package's folder, that it loads with no import. */
  loads?: RegExp;
  /** Top-level names that it calls on in any file. */
  calls?: RegExp;
  /** Its own commands, without the ecosystem's launcher. Every package of its family is asked. */
  commands?(bench: Workbench): Recipes;
  /** What its readers and linkers find, in a few words, for the docs. */
  reads?: string;
  readers?: LoadReader[];
  linkers?: LoadLinker[];
}

/** Code that several frameworks share, to be spread into their descriptors. */
export type Part = Pick<Descriptor, 'reads' | 'readers' | 'linkers'>;

export interface Framework extends Descriptor {
  family: Family;
}

/** A framework that needs no code of its own. */
export function row(
  name: string,
  kind: FrameworkKind,
  packages: string[],
  details?: Omit<Descriptor, 'name' | 'kind' | 'packages'>,
): Descriptor {
  return { name, kind, packages, ...details };
}

/** A tool or a library that wires files up without shaping a project, and so is never reported as its framework. */
export const tool = (name: string, part: Omit<Descriptor, 'name' | 'kind' | 'packages'>): Descriptor =>
  row(name, 'support', [], part);
