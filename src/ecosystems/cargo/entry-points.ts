import type { EntryPoint } from '../../model/dna.js';
import { listAt, stringAt } from '../../model/loose.js';
import { relativeTo } from '../../model/paths.js';
import { declaredEntry, type EntryPointFinder } from '../shared/entry-points.js';

export const cargoEntryPoints: EntryPointFinder = (own, survey) => {
  const toml = survey.documents.toml(own.path);
  const binary = (name: string | undefined, path?: string) =>
    declaredEntry(
      own,
      survey,
      'command',
      name,
      ...(path ? [path] : [`src/bin/${name}.rs`, `src/bin/${name}/main.rs`, 'src/main.rs']),
    );
  const discovered = own.production.flatMap(
    ({ path }) => /^src\/bin\/([^/]+?)(?:\/main)?\.rs$/.exec(relativeTo(path, own.directory))?.[1] ?? [],
  );
  const declared = listAt(toml, 'bin').flatMap((each) =>
    binary(stringAt(each, 'name'), stringAt(each, 'path')),
  );
  const implied = binary(own.name, 'src/main.rs').filter(
    ({ path }) => !declared.some((each) => each.path === path),
  );
  const listed = [...declared, ...implied];
  // Other programs, in `src/bin/` as a rule, are tools beside the main one or beside the library.
  const isMain = ({ name, path }: EntryPoint) =>
    name === (stringAt(toml, 'package', 'default-run') ?? own.name) || !path.includes('src/bin/');
  return [
    ...listed.filter(isMain),
    ...declaredEntry(
      own,
      survey,
      'library',
      stringAt(toml, 'lib', 'name') ?? own.name,
      stringAt(toml, 'lib', 'path'),
      'src/lib.rs',
    ),
    ...listed.filter((each) => !isMain(each)),
    ...discovered.flatMap((name) => binary(name)),
  ];
};
