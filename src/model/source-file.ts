import type { DependencyEdge, FileCategory, FileRole } from './dna.js';
import type { Binding, FileFacts, MountFact, RouteFact } from './facts.js';

export interface ParsedFile {
  path: string;
  language: string;
  hash: string;
  facts: FileFacts;
}

/** An import, or a use that needs none, resolved to a project file. */
export interface Link {
  to: string;
  kind: DependencyEdge['type'];
  /** What is taken from `to`; symbol ranking and `refs` follow these. */
  names: Binding[];
  /** The import that it came from; none for a use that needs no import. */
  specifier?: string;
  typeOnly?: boolean;
  /** Never part of a reported cycle: it is deferred, or mutual references of its kind are normal in the language. */
  cycleSafe?: boolean;
  /** Queries follow it, but it is no edge of a snapshot: it goes without saying, as a test's to its fixtures does. */
  isUnlisted?: boolean;
}

export interface Resolution {
  links: Link[];
  /** Third-party packages, without the language's standard library. */
  external: string[];
  /** Imports that name the project's own code and lead nowhere. */
  unresolved: { specifier: string; line: number }[];
  /** Routes that follow from where the file is, as in Next.js. */
  routes?: RouteFact[];
  /** In place of the file's own, where it takes the language's rules to find their targets. */
  mounts?: MountFact[];
  /** Where the build shows it to be no production code, whatever it is called. */
  category?: FileCategory;
}

/** A file as the later layers and the queries see it. */
export interface SourceFile extends ParsedFile, Resolution {
  category: FileCategory;
  role: FileRole;
}

/** Code that the team writes and changes, as opposed to tests, samples and imported or generated code. */
export function isMaintained(file: { category?: FileCategory }): boolean {
  return file.category === 'production' || file.category === 'tooling';
}
