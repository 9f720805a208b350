import type { Dependency } from '../../model/manifest.js';
import {
  beside,
  dependency,
  type ManifestReader,
  onePerFolder,
  withoutComments,
} from '../shared/manifest.js';

const GEM = /^\s*gem[ (]+["']([\w.-]+)["'](?:\s*,\s*["']([^"']+)["'])?/;
const SPEC_DEPENDENCY = /\.add_(\w+_)?dependency[ (]+["']([\w.-]+)["'](?:\s*,[\s[]*["']([^"']+)["'])?/g;

function readGemfile(code: string): Dependency[] {
  const gems: Dependency[] = [];
  const isForDevelopment = (line: string) => /\bgroups?\b/.test(line) && !/production|default/.test(line);
  const blocks: boolean[] = [];
  for (const line of code.split('\n')) {
    const [, name, version] = GEM.exec(line) ?? [];
    if (name) {
      const scope = blocks.includes(true) || isForDevelopment(line) ? 'development' : 'runtime';
      gems.push(dependency(name, version, scope));
    } else if (/^\s*end\b/.test(line)) blocks.pop();
    else if (/\bdo\b|^\s*(if|unless|case|begin)\b/.test(line)) blocks.push(isForDevelopment(line));
  }
  return gems;
}

export const rubyManifest: ManifestReader = {
  find: (tree) =>
    onePerFolder([...tree.paths.filter((path) => path.endsWith('.gemspec')), ...tree.named('Gemfile')]),
  read(path, { documents }) {
    const gemfile = beside(path, 'Gemfile');
    const gems = readGemfile(withoutComments(documents.text(gemfile), '#'));
    if (path === gemfile) return { dependencies: gems };
    const spec = withoutComments(documents.text(path), '#');
    const field = (name: string) => {
      const match = new RegExp(`\\.${name}\\s*=\\s*(?:"([^"#\\n]+)"|'([^'\\n]+)'|%q\\{([^}]+)\\})`).exec(
        spec,
      );
      return match?.[1] ?? match?.[2] ?? match?.[3];
    };
    return {
      name: field('name') ?? /Specification\.new[ (]+["']([\w.-]+)/.exec(spec)?.[1],
      description: field('summary') ?? field('description'),
      dependencies: [
        ...Array.from(spec.matchAll(SPEC_DEPENDENCY), ([, kind, name = '', version]) =>
          dependency(name, version, kind === 'development_' ? 'development' : 'runtime'),
        ),
        // A gem's users never see its Gemfile.
        ...gems.map((gem): Dependency => ({ ...gem, scope: 'development', source: gemfile })),
      ],
    };
  },
};
