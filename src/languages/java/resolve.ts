// Java and Kotlin share their packages, and so this resolver.
import type { SymbolFact } from '../../model/facts.js';
import { stemOf } from '../../model/paths.js';
import type { ParsedFile } from '../../model/source-file.js';
import type { CreateResolver } from '../language.js';
import { createNamespaceResolver } from '../shared/namespaces/resolver.js';
import { namespaceOf } from '../shared/qualified-names.js';
import { describeLibraries } from './libraries.js';
import { createDistance } from './modules.js';

/** Java sees the functions and properties of `text.kt` as members of a class `TextKt`. */
function facadeOf({ path, facts }: ParsedFile): string {
  return (
    facts.facade ??
    `${stemOf(path)
      .replace(/^./, (first) => first.toUpperCase())
      .replace(/\W/g, '_')}Kt`
  );
}

function namesOf({ name, kind, parent, receiver }: SymbolFact, file: ParsedFile): string[] {
  // What a script declares is its own.
  if (parent || file.path.endsWith('.kts')) return [];
  if (kind !== 'function' && kind !== 'variable') return [name];
  const use = kind === 'function' ? `${name}()` : name;
  return [name, facadeOf(file), ...(receiver ? [`.${use}`] : []), ...(use === name ? [] : [use])];
}

export const createResolver: CreateResolver = (project) =>
  createNamespaceResolver({
    files: [...project.files.values()].filter(({ language }) => language === 'java' || language === 'kotlin'),
    namesOf,
    scopeOf: (file) => ({ enclosing: [namespaceOf(file)], roots: [''], inherited: [] }),
    distance: createDistance(project),
    // Java's package-private types stay in their package; Kotlin's internal ones do not.
    admits: ({ file, symbol, namespace }, from) =>
      symbol.exported || file.language === 'kotlin' || namespace === namespaceOf(from),
    ...describeLibraries(project),
  });
