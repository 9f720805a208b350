// What we know of a way to declare stored data. A descriptor is data and loads at once; its code loads on first use.
import type { Entity } from '../model/dna.js';
import type { Family } from '../model/families.js';
import type { SourceFile } from '../model/source-file.js';
import type { LoadReader } from './framework.js';
import { type OwnFacts, ownFacts } from './shared/own-facts.js';

/** Where an ORM's reader keeps what it finds, apart from the facts of a framework of the same name. */
export const ormFacts = <T>(orm: string): OwnFacts<T> => ownFacts(`${orm} models`);

/** What a file in no language of ours says. Like facts it is plain JSON, and is cached by content. */
export interface Parsed<T> {
  items: T[];
  /** The first place at which it is broken. What could be read is kept. */
  problem?: { line: number; message: string };
}

export interface Sources<T = unknown> {
  /** The project's own files of the ORM's family: no tests, samples or vendored code. */
  files: readonly SourceFile[];
  /** Likewise those that `Orm.documents` selects, in path order. */
  documents: readonly { path: string; items: T[] }[];
  /** Where a name that a file uses is declared, by its imports. No symbol means a module as a whole. */
  origins: Record<
    'ofLocal' | 'ofExport',
    (path: string, name: string) => { path: string; symbol?: { name: string } } | undefined
  >;
}

/** An entity as one ORM sees it, before those of all are put together. */
export interface Found extends Omit<Entity, 'source'> {
  /** `table` is known only from a schema or migrations. `bare` is a model whose fields are its table's columns. */
  form?: 'table' | 'bare';
}

export type FindEntities<T = unknown> = (sources: Sources<T>) => Found[];

export interface Orm {
  name: string;
  family?: Family;
  /** It keeps what it finds with `ormFacts`, under the ORM's name. Where no file has any, the ORM is not in use. */
  reader?: LoadReader;
  /** A file belongs to the first ORM that selects it. */
  documents?: { paths: RegExp; parser(): Promise<{ parse(text: string): Parsed<unknown> }> };
  /** Tools write its models or its schema, so generated files count. */
  isOftenGenerated?: boolean;
  finder(): Promise<{ findEntities(sources: Sources): Found[] }>;
}
