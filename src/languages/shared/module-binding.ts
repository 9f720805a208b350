import type { Binding } from '../../model/facts.js';
import type { ParsedFile } from '../../model/source-file.js';

/**
 * Where loading a file gives one value, an extractor binds it as `default`. Only the file itself shows whether that
 * is a declaration, such as a class, or just a holder of names.
 */
export function asModule(names: Binding[], target: ParsedFile | undefined): Binding[] {
  const isDeclaration =
    target?.facts.symbols.some(({ exportedAs }) => exportedAs?.includes('default')) ||
    target?.facts.imports.some((fact) => fact.names.some(({ as }) => as === 'default'));
  return isDeclaration
    ? names
    : names.map((each) => (each.name === 'default' && each.as ? { ...each, name: '*' } : each));
}
