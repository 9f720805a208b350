import { leastVersion, type VersionFinder } from '../shared/setup.js';

/** A .swift-version is left out: it most often tells SwiftFormat which syntax it may write. */
export const swiftVersions: VersionFinder = ({ path }, { documents }) =>
  leastVersion('swift', /swift-tools-version: ?([\d.]+)/.exec(documents.text(path) ?? '')?.[1], path);
