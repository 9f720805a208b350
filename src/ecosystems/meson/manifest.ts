// Meson has a file in every folder that it builds; only one that declares a project is a manifest.
import { captures } from '../../model/text.js';
import { dependency, firstNamed, type ManifestReader, withoutComments } from '../shared/manifest.js';

export const mesonManifest: ManifestReader = {
  find: firstNamed('meson.build'),
  read(path, { documents }) {
    const code = withoutComments(documents.text(path), '#');
    const name = /^project\s*\(\s*'([^']+)'/m.exec(code)?.[1];
    if (name === undefined) return undefined;
    const needed = captures(code, /\bdependency\s*\(\s*'([\w.+-]+)'/g);
    return { name, dependencies: needed.map((each) => dependency(each, undefined, 'runtime')) };
  },
};
