import { entriesAt, stringAt, stringsAt } from '../../model/loose.js';
import type { Manifest } from '../../model/manifest.js';
import { dependency, firstNamed, type ManifestReader } from '../shared/manifest.js';
import { dependsOn } from '../shared/survey.js';

const SECTIONS = [
  ['dependencies', 'runtime'],
  ['dev_dependencies', 'development'],
] as const;

export const pubManifest: ManifestReader = {
  find: firstNamed('pubspec.yaml'),
  tables: SECTIONS.map(([section]) => section),
  async read(path, { documents }) {
    const yaml = await documents.yaml(path);
    return {
      name: stringAt(yaml, 'name'),
      description: stringAt(yaml, 'description')?.replace(/^A new Flutter \w+( project)?\.$/, ''),
      dependencies: SECTIONS.flatMap(([section, scope]) =>
        entriesAt(yaml, section).map(([name, entry]) =>
          dependency(name, stringAt(entry, 'version') ?? entry, scope),
        ),
      ),
      members: stringsAt(yaml, 'workspace'),
    };
  },
};

export const needsFlutter = (own: Manifest): boolean => dependsOn(own, 'flutter', 'flutter_test');
