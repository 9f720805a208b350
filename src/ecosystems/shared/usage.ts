// How an ecosystem's code comes to be used, beyond the imports that we see.
import type { SourceFile } from '../../model/source-file.js';
import type { Package, Survey } from './survey.js';

/** `public` is offered to other projects. They can import what is `importable`, though it is not meant for them. */
export type Exposure = 'public' | 'importable' | 'private';

export interface Usage {
  /** Code gets at another file only by importing its path, so a name that it does not import is another thing. */
  importsByPath?: boolean;
  /** It is usual to import a module whole, and any name that a file imports can be imported from it. */
  bindsModules?: boolean;
  /** Nothing finds a type by what it extends or implements. */
  lacksReflection?: boolean;
  /** Paths that its own tools load. */
  loads?: RegExp;
  /** Top-level names that the language or its tools call on, with no use written anywhere. */
  calls?: RegExp;
  /** By default all files of a library are public, and none of a program. */
  exposureOf?(file: SourceFile, isLibrary: boolean, own: Package, survey: Survey): Exposure;
}
