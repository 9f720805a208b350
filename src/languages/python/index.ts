import type { Language } from '../language.js';

export const python: Language = {
  id: 'python',
  name: 'Python',
  extensions: ['.py', '.pyi', '.pyw'],
  testFiles: /(^|\/)(test_[^/]*|[^/]*_tests?|tests|conftest)\.py$/,
  customs: { names: 'snake_case', files: 'snake_case', imports: 'absolute' },
  limits:
    'Changes to sys.path and module names built at run time are not followed; class attributes are not symbols; a Django view is listed for all methods.',
  mayPassOn: ({ path }) => /(^|\/)__init__\./.test(path),
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
