// A package.json points at files that a build will write. This finds the sources that they are built from.
import { stringAt } from '../../model/loose.js';
import { baseOf, isWithin, joinPath, relativeTo } from '../../model/paths.js';
import type { ManifestSource } from '../shared/manifest.js';
import { findFile, findIndex, isDeclarationFile } from './find-file.js';

export const OUTPUT_FOLDER =
  /^(?:_?(?:dist|build|out|output|lib|esm?|cjs|umd|types)(?:[-._]\w+)?|_?distribution|\.output)$/;
const FORMAT_FOLDER =
  /^(?:f?esm?\d*|cjs|mjs|umd|commonjs|module|types|typings|dts|legacy|modern|src)(?:-\w+)?$/;
const FORMAT_SUFFIX =
  /(?:[.-](?:min|prod|production|dev|development|umd|cjs|esm?|mjs|module|modern|global|bundler|bundle|browser))+$/;
const SCRIPT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
const SOURCE_FOLDERS = ['src', 'source', 'src/lib', 'lib', ''];
const BUILD_CONFIGS = ['tsconfig.build.json', 'tsconfig.lib.json', 'tsconfig.json'];

function sourceAt({ tree }: ManifestSource, stem: string): string | undefined {
  const found = findFile(tree, stem, 'runtime') ?? findIndex(tree, stem, 'runtime');
  return found?.endsWith('.json') ? findIndex(tree, stem, 'runtime') : found;
}

/** Where the package's own compiler settings say that an output file comes from. */
function configuredStems({ documents }: ManifestSource, packageDir: string, stem: string): string[] {
  return BUILD_CONFIGS.flatMap((name) => {
    const config = documents.json(joinPath(packageDir, name));
    const option = (key: string) =>
      stringAt(config, 'compilerOptions', key)?.replace(/^\$\{configDir\}/, '.');
    const rootDir = option('rootDir');
    return [option('outDir'), option('declarationDir')].flatMap((folder) => {
      if (folder === undefined || !isWithin(stem, joinPath(folder))) return [];
      const rest = relativeTo(stem, joinPath(folder));
      return (rootDir === undefined ? SOURCE_FOLDERS : [rootDir]).map((source) => joinPath(source, rest));
    });
  });
}

/** `dist/esm/a/b.min` may come from `src/esm/a/b` or `src/a/b`, and a bundle named for its package from the index. */
function conventionalStems(stem: string, packageName: string): string[] {
  const parts = stem.split('/');
  const rests = OUTPUT_FOLDER.test(parts[0] ?? '') && parts.length > 1 ? [] : [stem];
  for (let from = 1; from < parts.length; from++) {
    if (!(from === 1 ? OUTPUT_FOLDER : FORMAT_FOLDER).test(parts[from - 1] ?? '')) break;
    rests.push(parts.slice(from).join('/'));
  }
  const plain = rests.at(-1)?.replace(FORMAT_SUFFIX, '') ?? '';
  const isMain = ['index', 'main', 'bundle', baseOf(packageName)].includes(plain.replace(/\..*/, ''));
  return [...rests, plain, ...(isMain ? ['index', 'main'] : [])].flatMap((rest) =>
    SOURCE_FOLDERS.map((source) => joinPath(source, rest)),
  );
}

/**
 * The source file behind a `main`, `exports` or `bin` target such as `./dist/cjs/x.js`, as a project path.
 * A target that is itself source is returned as it is; committed output only when no source is found.
 */
export function sourceOfOutput(
  packageDir: string,
  target: string,
  files: ManifestSource,
): string | undefined {
  const path = joinPath(packageDir, target);
  if (!isWithin(path, packageDir)) return findFile(files.tree, path, 'runtime');
  const local = relativeTo(path, packageDir);
  const existing = findFile(files.tree, path, 'runtime') ?? findIndex(files.tree, path, 'runtime');
  if (existing && !/^(?:dist|build|out)\//.test(relativeTo(existing, packageDir))) return existing;
  const name = stringAt(files.documents.json(joinPath(packageDir, 'package.json')), 'name') ?? '';
  const stem = OUTPUT_FOLDER.test(local) ? `${local}/index` : local.replace(SCRIPT_EXTENSION, '');
  const found = [...configuredStems(files, packageDir, stem), ...conventionalStems(stem, name)].flatMap(
    (candidate) => (candidate === stem ? [] : (sourceAt(files, joinPath(packageDir, candidate)) ?? [])),
  );
  return found.find((source) => !isDeclarationFile(source)) ?? found[0] ?? existing;
}
