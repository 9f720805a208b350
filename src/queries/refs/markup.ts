// Finds the uses of a symbol in templates and in the markup of components, which no grammar reads.

import type { Analysis } from '../../analyze.js';
import type { Piece } from '../../languages/language.js';
import { lineFinder } from '../../languages/markup/pieces.js';
import { languageOf } from '../../languages/registry.js';
import { squash } from '../../languages/shared/inflect.js';
import { familyOf } from '../../model/families.js';
import type { Definition } from '../../model/lookup.js';
import type { SourceFile } from '../../model/source-file.js';
import { splitWords } from '../../model/words.js';
import type { Use } from '../answers.js';
import { sourceOf } from '../lookup.js';
import { isDistinctive } from './loose.js';
import { wordPattern } from './occurrences.js';

/** The word before a dot, an arrow or a double colon; it is empty where a call or an index stands there. */
const QUALIFIER = /([\w$]*)[?!&]?(?:(?<!\.)\.|->|::|\\)\s*$/;
/** A qualifier is looked for this far back. */
const LONGEST_QUALIFIER = 80;
const ACCESSOR = /^(?:get|is|has)(?=[A-Z])/;

/** How a file may spell the symbol. */
interface Spellings {
  /** Names and marks that mean it by themselves. */
  bare: Set<string>;
  /** Names of modules or types, after which its own name means it. */
  owners: Set<string>;
}

function spellingsIn({ origins }: Analysis, file: SourceFile, { file: home, parts }: Definition): Spellings {
  const [{ name, parent }] = parts;
  const bare = new Set(file === home ? [name] : []);
  const owners = new Set<string>();
  for (const { to, names } of file.links) {
    for (const { name: taken, as = taken } of names) {
      const origin = origins.ofExport(to, taken === '*' ? name : taken);
      if ((origin?.path ?? to) !== home.path) continue;
      const meant = origin?.symbol?.name ?? taken;
      if (taken === '*' || meant === parent || (meant === 'default' && name !== meant)) owners.add(as);
      // Only a framework links a member by its name, and such a link leads to no top-level symbol.
      else if (meant === name && (!parent || !origin)) bare.add(as);
    }
  }
  return { bare, owners };
}

/** A key or a named argument, or a variable with a sign. */
function isLabel(before: string, after: string): boolean {
  return before.endsWith('@') || (/^:(?!:)/.test(after) && !/\? ?$|\bcase $/.test(before));
}

function createJudge(analysis: Analysis, definition: Definition) {
  const { file: home, parts } = definition;
  const [{ name, parent = '' }] = parts;
  const isOwnName = isDistinctive(analysis.files, definition);
  const hasSeveralWords = splitWords(name).length > 1;
  const isAlone = analysis.files.every(({ facts }) =>
    facts.symbols.every((each) => each.name !== name || each.parent === parent),
  );
  // Twig reads `order.total` through `getTotal()`.
  const property = name.replace(ACCESSOR, '').replace(/^./, (first) => first.toLowerCase());

  return (file: SourceFile) => {
    const { bare, owners } = spellingsIn(analysis, file, definition);
    const isKin = familyOf(file.language) === familyOf(home.language);
    const isReached = isKin && parent !== '';
    // A mixin, a plugin or a context can put a name in scope with nothing in the file to show it.
    const mayBeLent =
      isKin &&
      isOwnName &&
      !file.facts.imports.some(({ names }) => names.some((each) => (each.as ?? each.name) === name));
    const member = file.language === 'twig' && parent ? property : name;
    const words = new Set([...bare, ...(isReached || mayBeLent || owners.size > 0 ? [name, member] : [])]);

    function kindOf(word: string, before: string, after: string, text: string): Use['kind'] | false {
      const [access, receiver] = QUALIFIER.exec(before) ?? [];
      if (receiver === undefined)
        return !isLabel(before, after) && (bare.has(word) ? 'use' : mayBeLent && word === name && 'possible');
      if (word !== name && word !== member) return false;
      if (owners.has(receiver)) return 'use';
      // `Shop::Cart` and `App\Cart` are its full name, and `helpers.` is how a component reaches a helper.
      if (bare.has(word) && (/::|\\/.test(access ?? '') || /^(helpers|[A-Z]\w*)$/.test(receiver)))
        return 'use';
      if (!isReached) return false;
      const declares = (variable: string) => text.includes(`${parent} ${variable}`);
      if (
        owners.size > 0 &&
        receiver &&
        (receiver === 'Model' ? text.includes(`model ${parent}`) : declares(receiver))
      )
        return 'use';
      const isNamedForIt = receiver !== '' && squash(receiver).endsWith(squash(parent));
      return (isNamedForIt || owners.size > 0 || hasSeveralWords || isAlone) && 'possible';
    }
    return { words: [...words], kindOf };
  };
}

/** One use for each line, in the order of `files`. */
export async function markupUses(
  analysis: Analysis,
  definition: Definition,
  files: readonly SourceFile[],
): Promise<Use[]> {
  const [{ name, loc }] = definition.parts;
  const judgeIn = createJudge(analysis, definition);
  const uses: Use[] = [];
  for (const file of files) {
    const load = file.facts.notParsed ? undefined : languageOf(file)?.loadMarkup;
    if (!load) continue;
    const { words, kindOf } = judgeIn(file);
    const text = words.length > 0 ? sourceOf(analysis, file.path) : '';
    const pieces: Piece[] = text ? (await load())(text) : [];
    const found = pieces.flatMap(({ start, code, isMark }) =>
      words.flatMap((word) => {
        if (isMark) return code === word ? [{ start, word: word.slice(1), kind: 'use' as const }] : [];
        return [...(code.includes(word) ? code.matchAll(wordPattern(word)) : [])].flatMap(({ index }) => {
          const before = code.slice(Math.max(0, index - LONGEST_QUALIFIER), index);
          const kind = kindOf(word, before, code.slice(index + word.length, index + word.length + 2), text);
          return kind ? [{ start: start + index, word, kind }] : [];
        });
      }),
    );
    const lineAt = lineFinder(found.length > 0 ? text : '');
    const byLine = new Map<number, Use>();
    for (const { start, word, kind } of found.sort((a, b) => a.start - b.start)) {
      const line = lineAt(start);
      const isDeclaration = file === definition.file && line === loc.start;
      if (isDeclaration || byLine.get(line)?.kind === 'use') continue;
      byLine.set(line, { path: file.path, line, kind, ...(word !== name && { alias: word }) });
    }
    uses.push(...byLine.values());
  }
  return uses;
}
