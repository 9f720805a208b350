import type { Language } from '../language.js';

export const ruby: Language = {
  id: 'ruby',
  name: 'Ruby',
  extensions: ['.rb', '.rake', '.jbuilder'],
  // A model can be called `ab_test.rb`.
  testFiles: /^(?!(.*\/)?(app|lib)\/).*_(spec|test)\.rb$/,
  customs: { names: 'snake_case', files: 'snake_case', imports: 'absolute' },
  limits: 'Methods, constants and paths made at run time are not seen, nor the routes that gems add.',
  mayPassOn: ({ path }) => /(^|\/)lib\/[^/]+$/.test(path),
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
