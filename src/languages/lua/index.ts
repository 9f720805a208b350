import type { Language } from '../language.js';
import { namedAfterFile } from '../shared/file-class.js';

export const lua: Language = {
  id: 'lua',
  name: 'Lua',
  extensions: ['.lua'],
  alsoReads: {
    described: 'scripts in `bin/` whose first line names Lua',
    find: ({ tree }) => tree.paths.filter((path) => /^bin\/[^./]+$/.test(path)),
    ifStarts: /^#!.*\b(lua(jit)?[\d.]*|resty)\b/,
  },
  testFiles: /_(spec|test)\.lua$/,
  customs: { names: 'snake_case', files: 'snake_case', imports: 'absolute' },
  limits:
    'Changes to `package.path` are not followed, and a computed name only as far as its folder; a method call on a value is only a possible use; Luau and Teal are not read.',
  withPath: namedAfterFile,
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
