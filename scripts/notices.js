import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Packages that give dist/ a data file instead of code. */
const COPIED = [
  'node_modules/@tree-sitter-grammars/tree-sitter-kotlin',
  'node_modules/tree-sitter-c-sharp',
  'node_modules/tree-sitter-scala',
  'node_modules/tree-sitter-elixir',
  'node_modules/@tree-sitter-grammars/tree-sitter-lua',
  'node_modules/tree-sitter-bash',
  'node_modules/@tree-sitter-grammars/tree-sitter-zig',
  'node_modules/gpt-tokenizer',
];

/** Ships the licence of every package that has a part in dist/. */
export function writeNotices(inputs) {
  const bundled = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set([...bundled, ...COPIED])].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `== ${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : ''}\n`;
  });
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n'));
}
