import { entriesAt, stringAt, stringsAt } from '../../model/loose.js';
import { dependency, firstNamed, type ManifestReader } from '../shared/manifest.js';

export const denoManifest: ManifestReader = {
  find: firstNamed('deno.json', 'deno.jsonc'),
  tables: ['imports', 'tasks'],
  read(path, { documents }) {
    const json = documents.json(path);
    return {
      name: stringAt(json, 'name'),
      description: stringAt(json, 'description'),
      dependencies: entriesAt(json, 'imports').flatMap(([, target]) => {
        const [, name, version] = /^(?:npm|jsr):\/?(@?[^@]+)(?:@([^/]+))?/.exec(stringAt(target) ?? '') ?? [];
        return name ? [dependency(name, version, 'runtime')] : [];
      }),
      members: [...stringsAt(json, 'workspace'), ...stringsAt(json, 'workspace', 'members')],
    };
  },
};
