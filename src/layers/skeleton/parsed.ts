import type { Settings } from '../../config/settings.js';
import type { Language } from '../../languages/language.js';
import type { ParsedFile } from '../../model/source-file.js';
import { type ReadContext, readSources } from '../../reading/read-sources.js';
import { withoutLookalikes } from './lookalikes.js';

/** The facts of the discovered files, without those whose content rules them out. */
export async function readParsed(
  context: ReadContext,
  settings: Settings,
  sources: ReadonlyMap<string, Language>,
): Promise<ParsedFile[]> {
  const reading = { ...context, tree: withoutLookalikes(context.tree) };
  const parsed = await readSources([...sources.keys()], reading, (path) => sources.get(path));
  // Only its content tells which language a `.h` file is in.
  return parsed.filter(({ language }) => settings.languages?.includes(language) ?? true);
}
