// The folders that a build passes to the compiler with -I, as far as its files spell them out.
import { withoutComments } from '../../ecosystems/shared/manifest.js';
import { memoize } from '../../model/collections.js';
import { ancestorsOf, joinPath } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import type { Project } from '../language.js';

const FLAG = /(?:^|[\s"'=])-(?:I|isystem|iquote)\s*([^\s"',]+)/g;
const CALL = /include_directories\s*\(([^)]*)\)/gi;
const calledFoldersOf = (code: string) =>
  captures(code, CALL).flatMap((list) => list.replace(/\$<BUILD_INTERFACE:|[>"',[\]]/g, ' ').split(/\s+/));
const flagsOf = (code: string) => captures(code, FLAG);

const BUILD_FILES: Record<string, (code: string) => string[]> = {
  'CMakeLists.txt': calledFoldersOf,
  'meson.build': calledFoldersOf,
  Makefile: flagsOf,
  makefile: flagsOf,
  GNUmakefile: flagsOf,
  'Makefile.am': flagsOf,
  'Makefile.in': flagsOf,
  'compile_flags.txt': flagsOf,
};

const THIS_FOLDER = /^\$[({](CMAKE_CURRENT_(SOURCE|LIST)_DIR|srcdir|CURDIR)[)}]/;
const PROJECT_FOLDER = /^\$[({](\w+_SOURCE_DIR|top_srcdir)[)}]/;
const KEYWORD = /^(PUBLIC|PRIVATE|INTERFACE|SYSTEM|BEFORE|AFTER|)$/;

/** Every word in the build files of a folder, in lower case and without the `lib` or `-l` of a library's name. */
export function wordsOfBuild({ tree, documents }: Project, folder: string): Set<string> {
  const paths = [...Object.keys(BUILD_FILES), 'configure.ac']
    .map((name) => joinPath(folder, name))
    .filter(tree.has);
  const code = paths.map((path) => withoutComments(documents.text(path), '#')).join('\n');
  return new Set(captures(code.toLowerCase(), /(?:-l|lib)?([a-z\d]+)/g));
}

/** For a folder: the include roots that its own build files name, in their order. */
export function createRootReader({ tree, documents, manifests }: Project): (folder: string) => string[] {
  const projects = new Set(manifests.map(({ directory }) => directory));
  return memoize((folder: string) =>
    Object.entries(BUILD_FILES).flatMap(([name, read]) => {
      const path = joinPath(folder, name);
      if (!tree.has(path)) return [];
      const project = ancestorsOf(path).find((each) => projects.has(each)) ?? '';
      return read(withoutComments(documents.text(path), '#')).flatMap((written) => {
        const root = written.replace(THIS_FOLDER, '.');
        if (PROJECT_FOLDER.test(root)) return joinPath(project, root.replace(PROJECT_FOLDER, '.'));
        return KEYWORD.test(root) || /^\/|\$/.test(root) ? [] : joinPath(folder, root);
      });
    }),
  );
}
