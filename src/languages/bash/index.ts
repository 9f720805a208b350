import type { Language } from '../language.js';

/** A name without an extension, at the root or where scripts are kept. */
const MAY_BE_SCRIPT =
  /^(?:(?:[^/]+\/)?(?:s?bin|libexec|lib|scripts?|src|tools|hack)\/(?:[^/]+\/)?)?[a-z][\w-]*$/;
/** Build tools write these, and nobody reads them. */
const WRAPPER = /(^|\/)(gradlew|mvnw|configure|compile|depcomp|install-sh|missing|sbt|mill)$/;

export const bash: Language = {
  id: 'bash',
  name: 'Bash',
  aliases: ['shell'],
  extensions: ['.sh', '.bash', '.bats'],
  alsoReads: {
    described: 'scripts at the root or in folders such as `bin/` whose first line names `sh` or `bash`',
    find: ({ tree }) => tree.paths.filter((path) => MAY_BE_SCRIPT.test(path) && !WRAPPER.test(path)),
    ifStarts: /^#![ \t]*\S*\/(env +(-S +)?)?(ba|da)?sh\b/,
  },
  testFiles: /\.bats$|[._-](test|spec)\.(ba)?sh$/,
  customs: { names: 'snake_case' },
  allowsCycles: true,
  limits:
    'Where a path starts with a variable that the file does not set, its end must tell the file; commands on `PATH` are not listed as packages; zsh and fish are not read.',
  loadScanner: async () => (await import('./scan.js')).scan,
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
