// Java, Kotlin and Scala share their packages, and so this resolver.
import { unique } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import { familyOf } from '../../model/families.js';
import { stemOf } from '../../model/paths.js';
import type { ParsedFile } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import type { CreateResolver } from '../language.js';
import { PACKAGE_OBJECT } from '../shared/namespaces/dialect.js';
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

function namesOf(symbol: SymbolFact, file: ParsedFile): string[] {
  const { name, kind, parent, receiver } = symbol;
  // What a script declares is its own.
  if (parent || file.path.endsWith('.kts')) return [];
  if (file.language === 'scala' && kind === 'class' && name === lastPart(namespaceOf(file, symbol)))
    return [PACKAGE_OBJECT];
  if (kind !== 'function' && kind !== 'variable') return [name];
  const use = kind === 'function' ? `${name}()` : name;
  return [name, facadeOf(file), ...(receiver ? [`.${use}`] : []), ...(use === name ? [] : [use])];
}

export const createResolver: CreateResolver = (project) =>
  createNamespaceResolver({
    files: [...project.files.values()].filter(({ language }) => familyOf(language) === 'jvm'),
    namesOf,
    scopeOf(file) {
      // Scala's package clauses nest, and a name may start from any of them.
      const enclosing = file.facts.scopes?.[0]?.nesting ?? [namespaceOf(file)];
      return {
        enclosing,
        roots: file.language === 'scala' ? unique([...enclosing, '']) : [''],
        inherited: [],
      };
    },
    distance: createDistance(project),
    // Java's package-private types stay in their package; Kotlin's internal ones do not.
    admits: ({ file, symbol, namespace }, from) =>
      symbol.exported || file.language !== 'java' || namespace === namespaceOf(from),
    ...describeLibraries(project),
  });
