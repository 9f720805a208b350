// `@path` lines, which an agent replaces with the file that they name, and drops in silence where there is none.
import { baseOf, dirOf, isWithin, joinPath } from '../../model/paths.js';
import type { CheckFinding } from '../finding.js';
import { describeFate, findingAt, type Mention } from './mention.js';
import type { Project } from './project.js';
import { isPlaceholder } from './wording.js';

/** A handle, a scoped package and a decorator start with `@` too, and have none of these. */
const SURELY_A_FILE = /^\.{1,2}\/|\.(mdx?|mdc|txt|rst|jsonc?|ya?ml|toml)$|\/.*\.(tsx?|py|go|rs|rb|sh)$/i;

export function isImport({ form, file }: Mention): boolean {
  return form === 'import' && file.imports;
}

/** From the importing file, as agents read it. None for one in the user's home or elsewhere outside the project. */
export function importedPath({ file, text }: Mention): string | undefined {
  const written = text.slice(1).replace(/#.*/, '');
  const path = joinPath(dirOf(file.path), written);
  return /^[~/]|[*{<$\\]/.test(written) || isWithin(path, '..') ? undefined : path;
}

export async function brokenImport(
  mention: Mention,
  { places, history, run }: Project,
): Promise<CheckFinding[]> {
  const path = importedPath(mention);
  if (path === undefined || places.has(path) || places.isOutOfSight(path)) return [];
  const { text, file } = mention;
  const written = text.slice(1);
  // A link to this file is read from the link's folder.
  if (file.limits.some((each) => places.has(joinPath(dirOf(each.path), written)))) return [];
  const wasThere = (await history?.gone())?.has(path) && /[./]/.test(written);
  if (!wasThere && (!SURELY_A_FILE.test(written) || isPlaceholder(written))) return [];
  const fate = wasThere ? await history?.fateOf(path) : undefined;
  const [only, other] = run.tree.named(baseOf(path));
  const hint = only && !other ? `; an import starts from its own file's folder, and the file is ${only}` : '';
  const message = `${text} imports nothing: ${path} does not exist${fate ? describeFate(fate, 'moved') : hint}`;
  return [findingAt(mention, 'broken-import', written, message, fate)];
}
