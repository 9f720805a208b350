import type { Resolution } from '../../../model/source-file.js';
import type { Resolver } from '../../language.js';
import { indexQualifiedNames } from '../qualified-names.js';
import type { Dialect } from './dialect.js';
import { linkFile } from './link-file.js';
import { indexMembers } from './members.js';
import { mapTerritory } from './territory.js';

export function createNamespaceResolver(dialect: Dialect): Resolver {
  const index = indexQualifiedNames(dialect.files, dialect.namesOf);
  const members = indexMembers(dialect.files);
  const territory = mapTerritory(dialect);

  return (file) => {
    const { links, unmatched, ambiguous } = linkFile(file, index, members, dialect);
    const external = new Set<string>();
    const unresolved: Resolution['unresolved'] = ambiguous.map(({ specifier, line }) => ({
      specifier,
      line,
    }));
    for (const { specifier, line, scope } of unmatched) {
      if (scope || dialect.isStandard(specifier) || territory.isNamespace(specifier)) continue;
      const library = dialect.listedLibrary(specifier, file.path);
      if (library) external.add(library);
      else if (dialect.isMadeElsewhere(specifier)) continue;
      else if (territory.owns(specifier, file)) unresolved.push({ specifier, line });
      else external.add(dialect.libraryOf(specifier));
    }
    return {
      links,
      external: [...external],
      unresolved,
    };
  };
}
