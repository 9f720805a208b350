import { stringAt, valueAt } from '../../model/loose.js';
import { pinnedVersion, toolVersion, type VersionFinder } from '../shared/setup.js';
import { managerOf } from './manager.js';

export const npmVersions: VersionFinder = (own, survey) => {
  const json = survey.documents.json(own.path);
  const [manager = '', version] = stringAt(json, 'packageManager')?.split(/[@+]/) ?? [];
  const install = managerOf(own, survey).install(own.directory);
  return [
    ...pinnedVersion('node', own, survey, '.nvmrc', '.node-version'),
    ...toolVersion('node', valueAt(json, 'volta', 'node'), own.path),
    ...pinnedVersion('bun', own, survey, '.bun-version'),
    ...(/^(npm|pnpm|yarn|bun)$/.test(manager) ? toolVersion(manager, version, own.path) : []),
    ...['node', 'bun', 'pnpm', 'yarn']
      .filter((tool) => tool !== manager && (tool === 'node' || install.startsWith(tool)))
      .flatMap((tool) => toolVersion(tool, valueAt(json, 'engines', tool), own.path)),
  ];
};
