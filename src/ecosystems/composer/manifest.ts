import { entriesAt, stringAt } from '../../model/loose.js';
import { dependency, firstNamed, type ManifestReader } from '../shared/manifest.js';

const SECTIONS = [
  ['require', 'runtime'],
  ['require-dev', 'development'],
] as const;

export const composerManifest: ManifestReader = {
  find: firstNamed('composer.json'),
  tables: ['scripts', ...SECTIONS.map(([section]) => section)],
  read(path, { documents }) {
    const json = documents.json(path);
    return {
      name: stringAt(json, 'name'),
      description: stringAt(json, 'description'),
      dependencies: SECTIONS.flatMap(([section, scope]) =>
        entriesAt(json, section)
          // A name without a vendor is PHP itself or one of its extensions.
          .filter(([name]) => name.includes('/'))
          .map(([name, version]) => dependency(name, version, scope)),
      ),
    };
  },
};
