import type { Language } from '../language.js';

/** A test source set, or a class named as a test outside the main one. */
export const JVM_TESTS =
  /(^|\/)src\/(test|it|test[A-Z]\w*|[a-z]\w*(Test\w*|-test))\/|^(?!(.*\/)?src\/(main|\w+Main)\/).*[a-z\d](Tests?|IT)\.(java|kt)$/;

export const java: Language = {
  id: 'java',
  name: 'Java',
  extensions: ['.java'],
  testFiles: JVM_TESTS,
  customs: { names: 'camelCase', files: 'PascalCase' },
  allowsCycles: true,
  limits:
    'A type that a file never names gives no edge; generated code (Lombok, protobuf), functional routes and context paths set in configuration are not seen.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
