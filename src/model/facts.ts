// What one file says about itself. Facts depend on the file's text and language alone, which is why they
// can be computed in a worker and cached by content. They are plain JSON.
import type { DependencyEdge, Note, SymbolEntry } from './dna.js';
import type { SystemFindings } from './system-facts.js';

export interface SymbolFact extends Omit<SymbolEntry, 'uses'> {
  /** First line of its documentation. */
  doc?: string;
  /** A macro, or a variable that is never reassigned and holds a literal; naming conventions count these apart. */
  constant?: boolean;
  /** Where it is not the file's own, as in a file with several. */
  namespace?: string;
  /** The type that an extension function is called on. */
  receiver?: string;
  /** A method that is called on its type, and so never on a value. Only C# says so. */
  isStatic?: boolean;
  /** No other file can name it, not even one of its own package. */
  fileLocal?: boolean;
  /** It is declared for all platforms, or given a body for one. */
  platform?: 'expect' | 'actual';
}

/**
 * A name brought in by an import. `name` is what the other module calls it, `as` what this file does.
 * `{ name: '*' }` brings in every name; `{ name: '*', as: 'ns' }` binds the module itself.
 */
export interface Binding {
  name: string;
  as?: string;
  /** For a bound module: the names read from it, as in `ns.member`. */
  members?: string[];
}

export interface ImportFact {
  /** As written. */
  specifier: string;
  kind: DependencyEdge['type'];
  names: Binding[];
  /** Names that its wildcard leaves out. */
  except?: string[];
  line: number;
  typeOnly?: boolean;
  /** Runs after the file has loaded, as inside a function, so it cannot close a load-time cycle. */
  deferred?: boolean;
  /** Which of the language's import forms this is, where its resolver must tell them apart. */
  form?: string;
  /** The `ModuleFact` in which it is written, if not the file itself. In Scala, the value that it may start from. */
  scope?: string;
  /** Compiled only with the file's inline tests. */
  testOnly?: boolean;
}

/** For a language whose modules nest within files, as Rust's do: the file itself, or a module that it declares. */
export interface ModuleFact {
  /** From the file's own module, which is '', down: `a::b`. */
  name: string;
  line: number;
  visibility: 'public' | 'restricted' | 'private';
  /** Its body is in another file. */
  elsewhere?: boolean;
  /** Where its body or its children are, when that does not follow from its name. */
  paths?: string[];
  testOnly?: boolean;
  /** The module around it may call its macros. */
  sharesMacros?: boolean;
  /** It calls macros that may declare more names. */
  open?: boolean;
  /** A macro's name ends with `!`. */
  declares: [name: string, visibility: ModuleFact['visibility']][];
  /** The paths that its code spells out, and those that only its tests do. */
  uses: string[];
  testUses: string[];
}

export interface RouteFact {
  /** Upper case; `ALL` where any method matches. */
  method: string;
  /** Relative to its router; empty for the prefix itself. A part that is no literal is written `{expression}`. */
  path: string;
  handler: string;
  line: number;
  /** The variable, function or class in this file that it is registered on. */
  router?: string;
}

/** Puts a router's routes under a prefix. */
export interface MountFact {
  /** The router in this file that it is mounted on; none for a prefix that `target` gives itself. */
  router?: string;
  /** A router in this file, an imported name, or `module.name`. */
  target?: string;
  /** The file in which `target` is a router, once a linker has found it. */
  file?: string;
  /** In place of `target`: the specifier of an import whose routes are all mounted. */
  specifier?: string;
  /** In place of `target`: a folder, from this file's, that a linker turns into a mount for each file. */
  folder?: string;
  prefix: string;
  /** The prefix takes the place of the one that the target gives itself. */
  replaces?: boolean;
}

/** A class whose annotations declare routes. Its prefixes and actions may be inherited from another file. */
export interface ControllerFact {
  name: string;
  /** What it extends and implements, as written. */
  bases: string[];
  prefixes: string[];
  /** A path that starts with `~` ignores the prefixes. */
  actions: RouteFact[];
  /** It serves requests only through its subclasses. */
  abstract?: boolean;
  /** The ASP.NET area that it is in. */
  area?: string;
}

/** A body of a class or module, or the top level, where a name is looked up through the scopes around its use. */
export interface ScopeFact {
  /** The full names of this scope and those around it, innermost first; empty for the top level. */
  nesting: string[];
  /** It only holds other scopes, so the file opens it and does not define it. */
  isNamespace?: boolean;
  /** As written. */
  superclass?: string;
  mixins: string[];
  constants: string[];
  uses: string[];
}

/** A template, by the name under which a file renders or includes it. */
export interface ViewFact {
  name: string;
  /** What the name stands for, where its framework has several ways to look one up. */
  form?: string;
}

/** How often the file handles errors in each way. */
export interface ErrorCounts {
  tryCatch?: number;
  resultType?: number;
  callback?: number;
}

/** What a framework's reader finds in a syntax tree. Each is a list, which is joined to those of the others. */
export interface Findings extends SystemFindings {
  /** Modules that the framework loads by name. The language resolves them like its own. */
  imports?: ImportFact[];
  uses?: string[];
  routes?: RouteFact[];
  /** Routes that depend on other files; a linker passes on what comes of them. */
  optionalRoutes?: RouteFact[];
  mounts?: MountFact[];
  controllers?: ControllerFact[];
  views?: ViewFact[];
  /** What its markup calls by a registered name, after a sign for the kind: `<app-cart`, `|money`. */
  marks?: string[];
  /** The names that stand alone in the code of its markup. */
  markupNames?: string[];
  /** What only a framework's own linker reads; see frameworks/shared/own-facts.ts. */
  own?: [framework: string, facts: unknown][];
}

/** What a language's extractor finds in a syntax tree, and then its frameworks. */
export interface Extraction extends Findings {
  /** Top-level declarations and the members of types, in source order. */
  symbols: SymbolFact[];
  imports: ImportFact[];
  /** Decision points. */
  complexity: number;
  /** Deepest nesting of control flow. */
  nesting: number;
  errors?: ErrorCounts;
  /** As a bundler's config gives them, with paths from its folder. */
  aliases?: [name: string, path: string][];
  /** The class under which Java sees a Kotlin file's functions, where the file chooses it. */
  facade?: string;
  scopes?: ScopeFact[];
  /** The package or namespace that the file declares. */
  namespace?: string;
  /** Names used and not declared here, for languages in which a use needs no import of the name. */
  uses?: string[];
  /** The named type of each field, variable and function result, by qualified name, for following `a.b.c()`. */
  types?: [name: string, type: string][];
  modules?: ModuleFact[];
  /** The condition under which the file is compiled, as in a Go build constraint. */
  constraint?: string;
  /** Its language, where that is not the one that its extension suggests. */
  language?: string;
  /** The first line that could not be read, when there is one. */
  errorLine?: number;
  /** It can be run as a program. */
  hasMain?: boolean;
  /** It has a directive that starts a code generator. */
  runsGenerator?: boolean;
  /** It holds its own tests, as Rust files do. */
  hasInlineTests?: boolean;
  /** First line of the file's own documentation. */
  doc?: string;
}

export interface FileFacts extends Extraction {
  /** Lines that are not blank. */
  loc: number;
  notes?: Omit<Note, 'path'>[];
  /** It says that it is generated, or is minified. */
  generated?: boolean;
  /** Why the file was not parsed at all. */
  notParsed?: string;
}
