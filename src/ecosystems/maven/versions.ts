import { stringAt } from '../../model/loose.js';
import { leastVersion, pinnedVersion, type VersionFinder } from '../shared/setup.js';

const RELEASE_PROPERTIES = ['maven.compiler.release', 'java.version', 'maven.compiler.source'];

/** The release is the newest Java that the code may use, and the oldest that builds it. */
export const mavenVersions: VersionFinder = async (own, survey) => {
  const pom = await survey.documents.xml(own.path);
  const property = (name: string) => stringAt(pom, 'project', 'properties', name);
  const release = RELEASE_PROPERTIES.map(property)
    .find(Boolean)
    ?.replace(/^\$\{(.+)\}$/, (whole, name: string) => property(name) ?? whole);
  return [
    ...pinnedVersion('java', own, survey, '.java-version'),
    ...leastVersion('java', release?.replace(/^1\./, ''), own.path),
  ];
};
