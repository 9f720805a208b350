import { listAt, stringAt, stringsAt, valueAt } from '../../model/loose.js';
import { stemOf } from '../../model/paths.js';
import { dependency, type ManifestReader } from '../shared/manifest.js';

export const dotnetManifest: ManifestReader = {
  find: (tree) => tree.paths.filter((path) => path.endsWith('proj') && /\.(cs|fs|vb)proj$/.test(path)),
  async read(path, { documents }) {
    const project = valueAt(await documents.xml(path), 'Project');
    const property = (name: string) =>
      listAt(project, 'PropertyGroup')
        .flatMap((group) => stringsAt(group, name))
        .find((value) => !value.includes('$('));
    const references = listAt(project, 'ItemGroup').flatMap((group) => [
      ...listAt(group, 'PackageReference'),
      ...listAt(group, 'FrameworkReference'),
    ]);
    return {
      name: stemOf(path),
      description: property('Description'),
      dependencies: references.flatMap((reference) => {
        const setting = (key: string) => stringAt(reference, `@${key}`) ?? stringAt(reference, key);
        const name = setting('Include');
        const scope = setting('PrivateAssets')?.toLowerCase() === 'all' ? 'development' : 'runtime';
        return name ? [dependency(name, setting('Version'), scope)] : [];
      }),
      plugins: stringsAt(project, '@Sdk').map((sdk) => sdk.replace(/\/.*/, '')),
    };
  },
};
