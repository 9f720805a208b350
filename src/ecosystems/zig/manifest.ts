import {
  beside,
  dependency,
  firstNamed,
  type ManifestReader,
  type ManifestSource,
  withoutComments,
} from '../shared/manifest.js';

const FIELD_OR_BRACE = /"[^"\n]*"|\.(?:@"([^"\n]+)"|(\w+))\s*=\s*\.\{|[{}]/g;

export const zonCode = (build: string, { documents, tree }: ManifestSource): string => {
  const path = beside(build, 'build.zig.zon');
  return tree.has(path) ? withoutComments(documents.text(path), '//') : '';
};

/** The fields directly in `.dependencies`. */
function dependencyNames(code: string): string[] {
  const names: string[] = [];
  let depth = 0;
  for (const [token, quoted, plain] of (code.split(/\.dependencies\s*=\s*\.\{/)[1] ?? '').matchAll(
    FIELD_OR_BRACE,
  )) {
    if (token === '}' && --depth < 0) break;
    if (depth === 0 && (quoted ?? plain)) names.push(quoted ?? plain ?? '');
    if (token.endsWith('{')) depth++;
  }
  return names;
}

export const zigManifest: ManifestReader = {
  find: firstNamed('build.zig'),
  read(path, source) {
    // A source file may have that name too.
    if (!/\bfn build\(/.test(source.documents.text(path) ?? '')) return undefined;
    const code = zonCode(path, source);
    const listedIn = beside(path, 'build.zig.zon');
    return {
      name: /\.name\s*=\s*(?:\.@?)?"?([\w-]+)/.exec(code)?.[1],
      dependencies: dependencyNames(code).map((name) => ({
        ...dependency(name, undefined, 'runtime'),
        source: listedIn,
      })),
    };
  },
};
