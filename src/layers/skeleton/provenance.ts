// What a repository says of where its code comes from and whom it is for, which outweighs a folder's name.
import type { Project } from '../../languages/language.js';
import { languageOfPath } from '../../languages/registry.js';
import type { FileCategory } from '../../model/dna.js';
import { baseOf, dirOf, isWithin, relativeTo } from '../../model/paths.js';

const LICENCE = /(^|[.-])(licen[sc]e|copying)([.-]|$)/i;
/** Where copies are kept, one library or a folder for each. A project's own code can have these names too. */
const SHELF =
  /(^|\/)(bundled|dependenc(y|ies)|deps|extern(als?)?|(public|static|assets|wwwroot)\/(js\/)?libs?)(\/[^/]+)?$/i;
/** Served as they are, so that no licence need lie with them. */
const SERVED_SHELF = /^(?:.*\/)?(?:(?:public|static)\/(?:assets\/)?(?:js\/)?libs|wwwroot\/lib)(?=\/)/;
/** CI reads its settings only at the top, so a folder that has them was another repository, such as a test framework's. */
const CHECKOUT_IN_TESTS = /^(tests?\/[^/]+)\/(?:\.travis\.yml$|\.github\/workflows\/)/;
const SERVED_LIBRARY =
  /(^|\/)(static|public|assets|wwwroot)\/(.+\/)?(jquery|bootstrap|chart|d3|lodash|underscore|moment|vue|angular|backbone|htmx|popper|leaflet|select2|highcharts|codemirror|three|prototype|mootools)([.-][\w.-]*)?\.js$/i;
const VERSIONED_SCRIPT = /^(?!.*(?:migrat|upgrade|update|patch)).*[a-z]-\d+\.\d+\.\d+\.js$/;
const LEAST_LIBRARY_LINES = 1000;
const LEAST_COPIES = 3;
const FOR_TESTS = /(^|[-_.])test(ing)?$|^test[-_](utils?|helpers?|support|kit)$/;
/** A suite, whatever its manifest says: `npm init` makes any package look as if it were published. */
const SUITE =
  /^test$|(^|[-_.])(e2e|integration|smoke|unit|ui|load|perf\w*|acceptance|functional|system)[-_.]test/;

/** What `.gitattributes` files mark as generated or vendored; the last matching line wins. */
export async function linguistRules(
  project: Project,
): Promise<(path: string) => FileCategory | false | undefined> {
  const lines = project.tree.named('.gitattributes').flatMap((file) => {
    const matches = project.documents
      .text(file)
      ?.matchAll(/^([^#\s]\S*)\s.*?(-?)linguist-(generated|vendored)(=false)?/gm);
    return [...(matches ?? [])].map(([, pattern = '', unset, kind, off]) => ({
      folder: dirOf(file),
      pattern,
      category: !unset && !off && (kind as FileCategory),
    }));
  });
  if (lines.length === 0) return () => undefined;
  const { default: ignore } = await import('ignore');
  const rules = lines.map((line) => ({
    ...line,
    matcher: ignore({ allowRelativePaths: true }).add(line.pattern),
  }));
  return (path) =>
    rules.findLast(
      ({ folder, matcher }) => isWithin(path, folder) && matcher.ignores(relativeTo(path, folder)),
    )?.category;
}

/**
 * Folders that hold a copy of another library: they have a licence of their own, and lie where copies are kept.
 * A licence elsewhere tells nothing, since members of a workspace have one, and so has code that was taken over.
 */
export function copiedLibraries(project: Project): Set<string> {
  const { tree } = project;
  const licences = tree.paths.filter((path) => LICENCE.test(baseOf(path)) && !languageOfPath(path));
  const licensed = new Set(licences.map(dirOf));
  const inTests = tree.paths.flatMap((path) => CHECKOUT_IN_TESTS.exec(path)?.[1] ?? []);
  const served = tree.paths.flatMap((path) => SERVED_SHELF.exec(path)?.[0] ?? []);
  return new Set([
    ...[...licensed].filter((folder) => SHELF.test(folder)),
    ...inTests,
    ...served,
    ...topShelves(licensed, project),
  ]);
}

/** `libs/` beside the code holds copies where several have a licence and no manifest, as no member of a workspace would. */
function topShelves(licensed: ReadonlySet<string>, { tree, manifests }: Project): string[] {
  if (!tree.paths.some((path) => /^(app|src)\//.test(path))) return [];
  const isLoose = (folder: string) => !manifests.some(({ directory }) => directory === folder);
  return ['lib', 'libs'].filter(
    (shelf) =>
      [...licensed].filter((folder) => dirOf(folder) === shelf && isLoose(folder)).length >= LEAST_COPIES,
  );
}

/** A script that bears a version, or among a site's static files a known library's name, and is too long to only use it. */
export function isServedCopy(path: string, lines: number): boolean {
  return VERSIONED_SCRIPT.test(path) || (lines >= LEAST_LIBRARY_LINES && SERVED_LIBRARY.test(path));
}

/** A package that helps its users to write their tests is a product, and no test. */
export function isLibraryForTests(folder: string, { manifests }: Project): boolean {
  const name = baseOf(folder);
  // Among a workspace's packages and under their scope, a bare `test` is a name like any other.
  const isMember = folder === 'packages/test';
  if (!FOR_TESTS.test(name) || (SUITE.test(name) && !isMember)) return false;
  return manifests.some(
    (own) => own.published && own.directory === folder && (!isMember || own.name?.startsWith('@')),
  );
}
