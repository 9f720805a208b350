import { dependency, firstNamed, type ManifestReader, withoutComments } from '../shared/manifest.js';

/** Only the last part of the URL is taken, which is the package's identity. */
const PACKAGE = /\.package\([^)]*?url:\s*"[^"]*\/([\w.-]+?)(?:\.git)?\/?"(?:[^")]*"([^"]+)")?/g;

export const swiftManifest: ManifestReader = {
  find: firstNamed('Package.swift'),
  read(path, { documents }) {
    const code = withoutComments(documents.text(path), '//');
    if (!code.includes('PackageDescription')) return undefined;
    return {
      name: /\bPackage\(\s*name:\s*"([^"]+)"/.exec(code)?.[1],
      dependencies: Array.from(code.matchAll(PACKAGE), ([, name = '', version]) =>
        dependency(name, version, 'runtime'),
      ),
    };
  },
};
