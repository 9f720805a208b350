// What a repository says of where its code comes from and whom it is for, which outweighs a folder's name.
import type { Project } from '../../languages/language.js';
import { languageOfPath } from '../../languages/registry.js';
import type { FileCategory } from '../../model/dna.js';
import { baseOf, dirOf, isWithin, relativeTo } from '../../model/paths.js';

const LICENCE = /(^|[.-])(licen[sc]e|copying)([.-]|$)/i;
/** Where copies are kept, one library or a folder for each. A project's own code can have these names too. */
const SHELF =
  /(^|\/)(bundled|dependenc(y|ies)|deps|extern(als?)?|(public|static|assets|wwwroot)\/(js\/)?libs?)(\/[^/]+)?$/i;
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
export function copiedLibraries({ tree }: Project): Set<string> {
  const licences = tree.paths.filter((path) => LICENCE.test(baseOf(path)) && !languageOfPath(path));
  return new Set(licences.map(dirOf).filter((folder) => SHELF.test(folder)));
}

/** A package that helps its users to write their tests is a product, and no test. */
export function isLibraryForTests(folder: string, { manifests }: Project): boolean {
  const name = baseOf(folder);
  if (!FOR_TESTS.test(name) || SUITE.test(name)) return false;
  return manifests.some(({ directory, published }) => published && directory === folder);
}
