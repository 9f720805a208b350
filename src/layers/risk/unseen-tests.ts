// The ways in which a test can run a file with no import to show it.
import type { FileRole } from '../../model/dna.js';
import type { SourceFile } from '../../model/source-file.js';

/** Tests that we do not parse, and that run a program or send it requests. */
const TEST_SCRIPT =
  /\.(bats|feature|robot|hurl|t|test)$|(^|\/)(tests?|specs?|e2e)\/.*\.(sh|bash|ps1|exp|txtar)$/;
/** A test starts such a file, or has a framework call on it. */
const DOOR_ROLES = new Set<FileRole>(['main', 'controller', 'route', 'handler', 'page', 'migration']);
/** The linker joins these to their callers. */
const COMPILED_APART = /\.(c|cc|cpp|cxx)$/;
/** A shorter file marks a package or sets an option. It tests nothing, and has nothing to run. */
const LEAST_LINES = 4;

const importedBy = (files: readonly SourceFile[]) =>
  new Set(files.flatMap(({ links }) => links.map(({ to }) => to)));

/** Whether some test could be about any file: it is a script, or neither imports a file nor is named after one. */
export function hasBlindTest(
  tests: readonly SourceFile[],
  files: readonly SourceFile[],
  paths: readonly string[],
  subjectOf: (path: string) => string,
): boolean {
  if (paths.some((path) => TEST_SCRIPT.test(path))) return true;
  const unlinked = tests.filter(({ links, facts }) => links.length === 0 && facts.loc >= LEAST_LINES);
  if (unlinked.length === 0) return false;
  const subjects = new Set(files.map(({ path }) => subjectOf(path)));
  const helpers = importedBy(tests);
  return unlinked.some(({ path }) => !helpers.has(path) && !subjects.has(subjectOf(path)));
}

/** A template or a table is loaded by its name, and a class in a namespace by a container or by reflection. */
const needsNoImport = ({ path, facts }: SourceFile): boolean =>
  COMPILED_APART.test(path) ||
  facts.namespace !== undefined ||
  !facts.symbols.some(({ exported }) => exported);

/** The files through which a test can enter the code without importing them. */
export function doorsAmong(files: readonly SourceFile[]): string[] {
  const imported = importedBy(files);
  const isDoor = (file: SourceFile): boolean => {
    const { path, category, role, facts, routes } = file;
    if (DOOR_ROLES.has(role) || facts.hasMain || facts.routes?.length || routes?.length) return true;
    return (
      category === 'production' && facts.loc >= LEAST_LINES && !imported.has(path) && needsNoImport(file)
    );
  };
  return files.filter(isDoor).map(({ path }) => path);
}
