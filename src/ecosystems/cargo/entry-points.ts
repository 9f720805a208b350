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
  return [
    ...listAt(toml, 'bin').flatMap((each) => binary(stringAt(each, 'name'), stringAt(each, 'path'))),
    ...binary(own.name, 'src/main.rs'),
    ...declaredEntry(
      own,
      survey,
      'library',
      stringAt(toml, 'lib', 'name') ?? own.name,
      stringAt(toml, 'lib', 'path'),
      'src/lib.rs',
    ),
    ...discovered.flatMap((name) => binary(name)),
  ];
};
