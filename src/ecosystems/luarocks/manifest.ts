// A rockspec is a Lua program, so its literal settings are read from the text.
import type { Dependency } from '../../model/manifest.js';
import { baseOf, dirOf, joinPath } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import { dependency, type ManifestReader, type ManifestSource, onePerFolder } from '../shared/manifest.js';

const COMMENT = /("[^"\n]*"|'[^'\n]*')|--\[\[[\s\S]*?(?:\]\]|$)|--.*/g;
const STRING = /["']([^"'\n]+)["']/g;
const ENTRY = /(?:\[\s*["']([\w.-]+)["']\s*\]|(?<!\w)(\w+))\s*=\s*["']([\w./-]+)["']/g;
/** Files are called `name-1.2-1.rockspec` and `name-scm-1.rockspec`. */
const VERSION_SUFFIX = /-[^-]+-\d+\.rockspec$|\.rockspec$/;

export const rockspecCode = (path: string, { documents }: ManifestSource): string =>
  (documents.text(path) ?? '').replace(COMMENT, '$1');

/** What stands in the table of that name, up to the first that is closed. */
const tableOf = (code: string, key: string) =>
  new RegExp(`\\b${key}\\s*=\\s*\\{([^}]*)`).exec(code)?.[1] ?? '';

/** The names and files of `build.modules`, whose C modules are tables of their own. */
export function modulesOf(path: string, source: ManifestSource): [name: string, file: string][] {
  const listed = rockspecCode(path, source).split(/\bmodules\s*=/)[1] ?? '';
  return [...listed.matchAll(ENTRY)].flatMap(([, quoted, plain = '', file = '']) => {
    const place = joinPath(dirOf(path), file);
    return /\.(lua|c)$/.test(file) && source.tree.has(place) ? [[quoted ?? plain, place]] : [];
  });
}

/** The scripts that are installed as commands, with their names where the rockspec gives them. */
export function scriptsOf(code: string): [name: string, file: string][] {
  const table = tableOf(code, 'bin');
  const named = Array.from(table.matchAll(ENTRY), ([, quoted, plain = '', file = '']): [string, string] => [
    quoted ?? plain,
    file,
  ]);
  return named.length > 0 ? named : captures(table, STRING).map((file) => [baseOf(file), file]);
}

export const requirementsOf = (code: string, key: string): [name: string, version: string][] =>
  captures(tableOf(code, key), STRING).map((written) => {
    const name = /^[\w./-]*/.exec(written)?.[0] ?? '';
    return [name, written.slice(name.length)];
  });

export const rockspec: ManifestReader = {
  // `scm` and `dev` sort after the numbered releases, and describe the code as it is now.
  find: (tree) => onePerFolder(tree.paths.filter((path) => path.endsWith('.rockspec')).reverse()),
  read(path, source) {
    const code = rockspecCode(path, source);
    const needed = (key: string, scope: Dependency['scope']) =>
      requirementsOf(code, key).flatMap(([name, version]) =>
        name === 'lua' ? [] : dependency(name, version, scope),
      );
    return {
      name: /^package\s*=\s*["']([\w.-]+)["']/m.exec(code)?.[1] ?? baseOf(path).replace(VERSION_SUFFIX, ''),
      description: /\bsummary\s*=\s*(["'])(.*?)\1/.exec(code)?.[2],
      published: true,
      dependencies: [...needed('dependencies', 'runtime'), ...needed('test_dependencies', 'development')],
    };
  },
};
