import { listAt, stringAt, stringsAt, valueAt } from '../../model/loose.js';
import type { Dependency } from '../../model/manifest.js';
import { dependency, firstNamed, type ManifestReader } from '../shared/manifest.js';

function scopeOf(entry: unknown): Dependency['scope'] {
  const scope = stringAt(entry, 'scope');
  if (scope === 'test') return 'development';
  if (stringAt(entry, 'optional') === 'true') return 'optional';
  return scope === 'provided' ? 'peer' : 'runtime';
}

export const mavenManifest: ManifestReader = {
  find: firstNamed('pom.xml'),
  async read(path, { documents }) {
    const project = valueAt(await documents.xml(path), 'project');
    const expand = (text: string | undefined) =>
      text?.replace(/\$\{([^}]+)\}/g, (whole, key: string) => stringAt(project, 'properties', key) ?? whole);
    const read = (entry: unknown, scope: Dependency['scope']) =>
      dependency(
        `${expand(stringAt(entry, 'groupId')) ?? ''}:${expand(stringAt(entry, 'artifactId')) ?? ''}`,
        expand(stringAt(entry, 'version')),
        scope,
      );
    const description = expand(stringAt(project, 'description'));
    return {
      name: expand(stringAt(project, 'artifactId')),
      description: description?.includes('${') ? undefined : description,
      // Maven Central takes no artifact without a description.
      published: !!description && stringAt(project, 'properties', 'maven.deploy.skip') !== 'true',
      dependencies: [
        ...listAt(project, 'parent').map((entry) => read(entry, 'indirect')),
        ...listAt(project, 'dependencies', 'dependency').map((entry) => read(entry, scopeOf(entry))),
      ],
      plugins: listAt(project, 'build', 'plugins', 'plugin').flatMap((entry) =>
        stringsAt(entry, 'artifactId'),
      ),
      members: stringsAt(project, 'modules', 'module'),
    };
  },
};
