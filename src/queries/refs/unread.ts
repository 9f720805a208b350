// The files in which a use could hide, because no parser of ours reads them.
import type { Analysis } from '../../analyze.js';
import { selection } from '../../config/selection.js';
import { unparsedKindOf } from '../../languages/unparsed.js';
import type { Definition } from '../../model/lookup.js';
import { sourceOf } from '../lookup.js';
import { isOnlyListed } from '../vendored-modules.js';
import { isDistinctive } from './loose.js';
import { wordPattern } from './occurrences.js';

/** Services, handlers and entry points are named in these. */
const SETTINGS = /\.(ya?ml|xml|toml|cfg|ini|properties|neon|storyboard|xib|plist|rake|gradle)$/;
const NO_SETTINGS = /(^|\/)(\.github|locales?|i18n|cassettes|fixtures|testdata)\/|lock\./;

/** Those that have the name as a word. Settings are prose too often for a plain word to tell anything there. */
export async function unreadFiles(analysis: Analysis, definition: Definition): Promise<string[]> {
  const { files, run } = analysis;
  const [{ name }] = definition.parts;
  const analysed = new Map(files.map((file) => [file.path, file]));
  const isSelected = await selection(run.settings);
  const readsSettings = isDistinctive(files, definition);
  function isUnread(path: string): boolean {
    const file = analysed.get(path);
    if (file) return file.facts.notParsed !== undefined && !file.facts.generated && !isOnlyListed(file);
    const kind = unparsedKindOf(path)?.kind;
    const mayUse = kind
      ? kind !== 'resource'
      : readsSettings && SETTINGS.test(path) && !NO_SETTINGS.test(path);
    return mayUse && isSelected(path);
  }
  const word = wordPattern(name);
  return run.tree.paths.filter((path) => isUnread(path) && sourceOf(analysis, path).search(word) >= 0);
}
