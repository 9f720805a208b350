// Uses that a rule's `not_to` forbids.

import type { Rule } from '../../model/dna.js';
import { isWithin } from '../../model/paths.js';
import type { Link, SourceFile } from '../../model/source-file.js';
import { isException, type Zones, zonesOf } from './zones.js';

/** A breach before its line is looked for, which may take a parse. */
export interface Breach {
  kind: 'forbidden-import' | 'cycle';
  rule: Rule;
  file: SourceFile;
  /** A project file or a package. */
  target: string;
  at: Link | number;
  /** For a cycle: one loop, starting at `file`. */
  loop?: string[];
}

/**
 * Where both sides of a rule cover both files, the import stays within one part: `src/legacy` may use itself under
 * "`src` not to `src/legacy`", and so may each feature under "`features/*` not to `features/*`". A folder that
 * is forbidden itself by name is meant, though.
 */
function crosses(importer: string, target: string, from: Zones, notTo: Zones): boolean {
  const [own, other] = [from.around(importer), notTo.around(target)];
  if (own === undefined || other === undefined) return false;
  if (own === other) return notTo.isNamed(other);
  return !(isWithin(importer, other) && isWithin(target, own));
}

/** `sqlalchemy.orm`, `tokio::fs` and `Illuminate\Support` lie within their packages as paths do in folders. */
const asPath = (specifier: string): string => specifier.replace(/^node:/, '').replace(/::|[.\\]/g, '/');

/** The patterns that may name a package: none that starts with a wildcard or with a folder of the project. */
export function packagePatterns({ notTo }: Rule, topFolders: ReadonlySet<string>): string[] {
  return notTo.filter((pattern) => {
    const [first = ''] = pattern.replace(/^!/, '').split('/');
    return !topFolders.has(first) && /^[\w@{]/.test(first);
  });
}

function packageBreaches(file: SourceFile, rule: Rule, packages: Zones): Breach[] {
  const local = new Set(file.links.map(({ specifier }) => specifier));
  return file.facts.imports.flatMap(({ specifier, line }) =>
    !local.has(specifier) && !specifier.startsWith('.') && packages.around(asPath(specifier)) !== undefined
      ? { kind: 'forbidden-import', rule, file, target: specifier, at: line }
      : [],
  );
}

export function forbiddenImports(
  files: readonly SourceFile[],
  rule: Rule,
  topFolders: ReadonlySet<string>,
): Breach[] {
  if (rule.notTo.length === 0) return [];
  const [from, notTo] = [zonesOf(rule.from), zonesOf(rule.notTo)];
  const named = packagePatterns(rule, topFolders);
  const packages = named.every(isException) ? undefined : zonesOf(named.map(asPath));
  return files
    .filter(({ path }) => from.around(path) !== undefined)
    .flatMap((file) => [
      ...file.links
        .filter(({ to }) => crosses(file.path, to, from, notTo))
        .map((link): Breach => ({ kind: 'forbidden-import', rule, file, target: link.to, at: link })),
      ...(packages ? packageBreaches(file, rule, packages) : []),
    ]);
}
