import { entriesAt, stringAt, stringsAt, valueAt } from '../../model/loose.js';
import { ancestorsOf, joinPath } from '../../model/paths.js';
import { dependency, firstNamed, type ManifestReader } from '../shared/manifest.js';

const SECTIONS = [
  ['dependencies', 'runtime'],
  ['dev-dependencies', 'development'],
  ['build-dependencies', 'development'],
] as const;

export const cargoManifest: ManifestReader = {
  find: firstNamed('Cargo.toml'),
  tables: ['package', ...SECTIONS.map(([section]) => section)],
  read(path, { documents }) {
    const toml = documents.toml(path);
    const workspace = ancestorsOf(path)
      .map((folder) => valueAt(documents.toml(joinPath(folder, 'Cargo.toml')), 'workspace'))
      .find((table) => table !== undefined);
    const tables = [toml, ...entriesAt(toml, 'target').map(([, target]) => target)];
    return {
      name: stringAt(toml, 'package', 'name'),
      description:
        stringAt(toml, 'package', 'description') ?? stringAt(toml, 'workspace', 'package', 'description'),
      // The registry takes no crate without a description.
      published: valueAt(toml, 'package', 'publish') !== false && !!valueAt(toml, 'package', 'description'),
      dependencies: SECTIONS.flatMap(([section, scope]) =>
        tables
          .flatMap((table) => entriesAt(table, section))
          .map(([name, own]) => {
            const entry = valueAt(own, 'workspace') === true ? valueAt(workspace, 'dependencies', name) : own;
            const isOptional = valueAt(own, 'optional') === true;
            return dependency(name, stringAt(entry, 'version') ?? entry, isOptional ? 'optional' : scope);
          }),
      ),
      members: stringsAt(toml, 'workspace', 'members'),
    };
  },
};
