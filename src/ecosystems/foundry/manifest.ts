import { entriesAt, stringAt } from '../../model/loose.js';
import { dependency, firstNamed, type ManifestReader } from '../shared/manifest.js';

export const foundryManifest: ManifestReader = {
  find: firstNamed('foundry.toml'),
  read: (path, { documents }) => ({
    dependencies: entriesAt(documents.toml(path), 'dependencies').map(([name, entry]) =>
      dependency(name, stringAt(entry, 'version') ?? entry, 'runtime'),
    ),
  }),
};
