import { dependency, firstNamed, type ManifestReader } from '../shared/manifest.js';

/** The arguments of every `verb`, whether it stands alone or opens a block. */
export function directives(text: string, verb: string): string[] {
  const found: string[] = [];
  let block: string | undefined;
  for (const raw of text.split('\n')) {
    // A comment needs no space before it.
    const line = raw.replace('//', ' //').trim().replaceAll('"', '');
    const [, word, rest = ''] = /^(\w+)\s*(.*)/.exec(line) ?? [];
    if (line === '' || line.startsWith('//')) continue;
    if (line.startsWith(')')) block = undefined;
    else if (block === verb) found.push(line);
    else if (block === undefined && rest.startsWith('(')) block = rest.startsWith('()') ? undefined : word;
    else if (block === undefined && word === verb) found.push(rest);
  }
  return found;
}

export const goManifest: ManifestReader = {
  find: firstNamed('go.mod'),
  read(path, { documents }) {
    const text = documents.text(path) ?? '';
    return {
      name: directives(text, 'module')[0]?.split(/\s/)[0],
      dependencies: directives(text, 'require').map((line) => {
        const [name = '', version] = line.split(/\s+/);
        return dependency(name, version, /\/\/\s*indirect/.test(line) ? 'indirect' : 'runtime');
      }),
    };
  },
};
