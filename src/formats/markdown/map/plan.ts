// The order in which the map spends its tokens.
import type { ModuleNode } from '../../../model/dna.js';
import { dirOf, relativeTo, stemOf } from '../../../model/paths.js';
import { SHORT_BRIEF, type View } from '../view.js';
import type { Area } from './areas.js';
import { FIRST_SYMBOLS, type Remarks } from './remarks.js';

/** An area's line; or a file on it, with so many symbols, none for its name alone. */
export interface Step {
  area: Area;
  file?: ModuleNode;
  symbols?: number;
}

export interface Plan {
  steps: Step[];
  essential: number;
  useful: number;
}

/** `ls` gives names too, so those with no remark take this share of a short brief, and of the tokens beyond it. */
const BARE_NAMES = { short: 0.08, beyond: 0.85 };
/** On the low side, so that the share is never passed. */
const CHARACTERS_PER_TOKEN = 3;
/** These come before the lines of all other folders. */
const TOP_FILES = 2;
/** In a long brief, so many of the likeliest files get their remark at once, and then one in `oneIn`. */
const REMARKED = { first: 24, oneIn: 12 };
/** In a short brief a family's pattern stands for all other members, and no folder has more than its share of files. */
const NAMED = { members: 3, inFolder: 7, inAll: 60 };
/** A name behind more characters of folders than this costs as much as a line of the map. */
const LONGEST_WAY = 30;
/** Alone, these names tell nothing. */
const EVERY_FOLDER_HAS = /^(index|mod|lib|doc|__init__)$/;
/** Symbols shown for a file on each later round. Past a dozen they are a listing, which `outline` gives. */
const SYMBOL_ROUNDS = { short: [4, 8, 12], beyond: [4, 8, Number.POSITIVE_INFINITY] };
/** No file is named in fewer tokens, which bounds how many are worth planning for. */
const LEAST_TOKENS_PER_FILE = 3;

/** The files that a short brief names last or, of a family, not at all. */
function lesserFiles(areas: Area[]): Set<ModuleNode> {
  const most = Math.max(NAMED.inFolder, NAMED.inAll / areas.length);
  return new Set(
    areas.flatMap(({ path, families, files }) => {
      const isFar = (file: ModuleNode) => dirOf(file.path).length - path.length > LONGEST_WAY;
      const members = new Set(families.flatMap((family) => family.members));
      return [
        ...files.filter((file) => members.has(file)).slice(NAMED.members),
        ...files.slice(most),
        ...files.filter((file) => isFar(file) || file.role === 'migration'),
      ];
    }),
  );
}

export function planSteps({ ranked, budget }: View, areas: Area[], remarksOf: (area: Area) => Remarks): Plan {
  const isShort = budget <= SHORT_BRIEF;
  const shown = areas.filter(({ isSlight }) => !(isShort && isSlight));
  const areaOf = new Map(shown.flatMap((area) => area.files.map((file) => [file, area] as const)));
  const lesser = lesserFiles(isShort ? areas : []);
  const candidates = ranked.slice(0, budget / LEAST_TOKENS_PER_FILE);
  let nameTokens =
    Math.min(budget, SHORT_BRIEF) * BARE_NAMES.short + Math.max(0, budget - SHORT_BRIEF) * BARE_NAMES.beyond;
  const steps: Step[] = [];
  const named = new Map<ModuleNode, Step>();
  const add = (file: ModuleNode, wantsRemark = true): void => {
    const area = areaOf.get(file);
    if (!area || named.has(file)) return;
    const label = relativeTo(file.path, area.path);
    const cost = label.length / CHARACTERS_PER_TOKEN;
    const isEmpty =
      isShort && area.files.length > 1 && label === file.name && EVERY_FOLDER_HAS.test(stemOf(label));
    const mayBeBare = cost <= nameTokens && !isEmpty;
    const hasRemark = (wantsRemark || !mayBeBare) && remarksOf(area).on(file, FIRST_SYMBOLS) !== '';
    if (!hasRemark && !mayBeBare) return;
    if (!hasRemark) nameTokens -= cost;
    const step = { area, file, symbols: hasRemark ? FIRST_SYMBOLS : 0 };
    named.set(file, step);
    steps.push(step);
  };
  const addRound = (symbols: number): void => {
    for (const step of named.values()) steps.push({ ...step, symbols });
  };

  for (const file of ranked.slice(0, TOP_FILES)) add(file);
  steps.push(...shown.map((area) => ({ area })));
  const essential = steps.length;
  for (const file of ranked.slice(0, REMARKED.first / 2)) if (!lesser.has(file)) add(file);
  for (const { files, families } of isShort ? shown : [])
    for (const file of files.slice(0, families.length > 0 ? NAMED.members - 1 : 1))
      if (!lesser.has(file)) add(file);
  candidates.forEach((file, index) => {
    if (!lesser.has(file)) add(file, isShort || index < REMARKED.first || index % REMARKED.oneIn === 0);
  });
  const useful = steps.length;
  // A large project never gets this far, and is spared ranking all its symbols.
  if (steps.length < budget / (2 * LEAST_TOKENS_PER_FILE)) {
    addRound(FIRST_SYMBOLS);
    const isMember = (file: ModuleNode) =>
      areaOf.get(file)?.families.some(({ members }) => members.includes(file));
    for (const file of candidates) if (lesser.has(file) && !isMember(file)) add(file);
    SYMBOL_ROUNDS[isShort ? 'short' : 'beyond'].forEach(addRound);
  }
  return { steps, essential, useful };
}
