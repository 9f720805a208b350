import { stringAt } from '../../model/loose.js';
import { leastVersion, pinnedVersion, toolVersion, type VersionFinder } from '../shared/setup.js';
import { fileAbove } from '../shared/survey.js';

export const cargoVersions: VersionFinder = (own, survey) => {
  const { documents } = survey;
  const toolchain = fileAbove(survey, own.directory, 'rust-toolchain.toml', 'rust-toolchain');
  // The file without an extension holds either a channel alone or the same table.
  const isTable = toolchain && documents.text(toolchain)?.includes('[toolchain]');
  const toml = documents.toml(own.path);
  const least =
    stringAt(toml, 'package', 'rust-version') ?? stringAt(toml, 'workspace', 'package', 'rust-version');
  return [
    ...(isTable
      ? toolVersion('rust', stringAt(documents.toml(toolchain), 'toolchain', 'channel'), toolchain)
      : pinnedVersion('rust', own, survey, 'rust-toolchain')),
    ...leastVersion('rust', least, own.path),
  ];
};
