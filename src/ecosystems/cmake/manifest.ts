// CMake has a file in every folder that it builds; only one that declares a project is a manifest.
import { captures } from '../../model/text.js';
import { dependency, firstNamed, type ManifestReader, withoutComments } from '../shared/manifest.js';

export const cmakeManifest: ManifestReader = {
  find: firstNamed('CMakeLists.txt'),
  read(path, { documents }) {
    const code = withoutComments(documents.text(path), '#');
    const project = /^[ \t]*project\s*\(((?:"[^"]*"|[^)"])*)\)/im.exec(code)?.[1];
    if (project === undefined) return undefined;
    return {
      name: /^\s*"?([\w.+-]+)(?:["\s]|$)/.exec(project)?.[1],
      description: /\bDESCRIPTION\s+"([^"$]+)"/.exec(project)?.[1],
      dependencies: captures(code, /\bfind_package\s*\(\s*([\w+-]+)/gi).map((name) =>
        dependency(name, undefined, 'runtime'),
      ),
    };
  },
};
