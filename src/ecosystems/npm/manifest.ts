import { entriesAt, stringAt, stringsAt, valueAt } from '../../model/loose.js';
import { dependency, firstNamed, type ManifestReader } from '../shared/manifest.js';

const SECTIONS = [
  ['dependencies', 'runtime'],
  ['peerDependencies', 'peer'],
  ['optionalDependencies', 'optional'],
  ['devDependencies', 'development'],
] as const;

export const npmManifest: ManifestReader = {
  find: firstNamed('package.json'),
  tables: ['scripts', ...SECTIONS.map(([section]) => section)],
  read(path, { documents }) {
    const json = documents.json(path);
    return {
      name: stringAt(json, 'name'),
      description: stringAt(json, 'description'),
      published: !valueAt(json, 'private') && ['exports', 'main'].some((key) => valueAt(json, key)),
      dependencies: SECTIONS.flatMap(([section, scope]) =>
        entriesAt(json, section).map(([name, version]) => dependency(name, version, scope)),
      ),
      members: [...stringsAt(json, 'workspaces'), ...stringsAt(json, 'workspaces', 'packages')].map((glob) =>
        glob.replaceAll('\\', '/'),
      ),
    };
  },
};
