import { joinPath } from '../../model/paths.js';
import { withoutComments } from '../shared/manifest.js';
import { pinnedVersion, toolVersion, type VersionFinder } from '../shared/setup.js';

const TOOLCHAIN = /(?:JavaLanguageVersion\.of|jvmToolchain)\((\d+)\)/;

/** Source compatibility is left out, as Gradle and its plugins often need a newer Java than it names. */
export const gradleVersions: VersionFinder = (own, survey) => {
  const { documents } = survey;
  const daemon = joinPath(own.directory, 'gradle/gradle-daemon-jvm.properties');
  return [
    ...toolVersion('java', /^toolchainVersion=(\d+)/m.exec(documents.text(daemon) ?? '')?.[1], daemon),
    ...pinnedVersion('java', own, survey, '.java-version'),
    ...toolVersion('java', TOOLCHAIN.exec(withoutComments(documents.text(own.path), '//'))?.[1], own.path),
  ];
};
