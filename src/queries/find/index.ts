// The answer to `find`: what the search ranked, with what a reader needs to know of each file.
import type { AnalysisOptions } from '../../config/settings.js';
import { readSkeleton } from '../../layers/skeleton/index.js';
import { compareText, unique } from '../../model/collections.js';
import { qualifiedName } from '../../model/module-tree.js';
import { stemOf } from '../../model/paths.js';
import { clip, nearMatches, round } from '../../model/text.js';
import { splitWords } from '../../model/words.js';
import { openRun } from '../../run/context.js';
import { confidencesOf } from '../../search/confidence.js';
import { type Result, type Search, type Searched, search } from '../../search/index.js';
import { startLog } from '../../search/past.js';
import { bestSpots, type Spot, spotsIn } from '../../search/spots.js';
import { checkText } from '../../search/text.js';
import type { FindAnswer, FoundFile, Hit } from '../answers.js';
import { NoMatchError } from '../no-match.js';
import { createAround } from './around.js';
import { reasonFor } from './reason.js';

const MOST = { files: 20, hitsPerFile: 10, slips: 5 };
/** A file comes after its best symbol. */
const FILE_SHARE = 0.65;
/** How fast a file's further symbols fall behind the first symbols of other files. */
const STRENGTH_POWER = 6;
/** A file that matches by neither path nor symbol, as an importer does, is a hit only from here. */
const LEADING_CHANCE = 0.25;
const LONGEST_QUOTED = 80;

function placesOf(spots: Spot[]): Pick<FoundFile, 'symbols' | 'lines'> {
  const best = bestSpots(spots);
  return {
    symbols: best.flatMap(({ symbol }) =>
      symbol
        ? [{ name: qualifiedName(symbol), kind: symbol.kind, lines: [symbol.loc.start, symbol.loc.end] }]
        : [],
    ),
    lines: unique(best.map(({ line }) => line)),
  };
}

function hitsOf({ document: { path, source }, chance, signals }: Result, spots: Spot[]): Hit[] {
  const symbols = spots.slice(0, MOST.hitsPerFile).flatMap(({ symbol, strength }): Hit[] => {
    if (!symbol) return [];
    const { kind, loc, doc } = symbol;
    return [
      {
        path,
        name: qualifiedName(symbol),
        kind,
        line: loc.start,
        doc,
        score: chance * strength ** STRENGTH_POWER,
      },
    ];
  });
  const pathMatches = signals.fileName + signals.folder + signals.named + signals.namedInTitle > 0;
  if (!pathMatches && (symbols.length > 0 || chance < LEADING_CHANCE)) return symbols;
  const score = chance * (symbols.length > 0 ? FILE_SHARE : 1);
  return [...symbols, { path, kind: 'file', doc: source?.facts.doc, score }];
}

function noMatch({ files }: Searched, text: string): NoMatchError {
  const known = files.flatMap(({ path, facts }) => [stemOf(path), ...facts.symbols.map(({ name }) => name)]);
  const vocabulary = new Set(unique(known).flatMap(splitWords));
  const quoted = clip(text.replace(/\s+/g, ' '), LONGEST_QUOTED);
  const near = splitWords(quoted)
    .slice(0, MOST.slips)
    .flatMap((word) => nearMatches(word, vocabulary, 3));
  return new NoMatchError(`Nothing matches "${quoted}".`, near);
}

export function answerFrom(found: Search): Required<FindAnswer> {
  const confidences = confidencesOf(found);
  const around = createAround(found);
  const spots = found.results.map(spotsIn);
  const files = found.results.slice(0, MOST.files).map((result, rank) => ({
    path: result.document.path,
    score: round(result.chance, 3),
    confidence: confidences[rank] ?? 'low',
    reason: reasonFor(found.field, result),
    ...placesOf(spots[rank] ?? []),
    ...around(result),
  }));
  const hits = found.results
    .flatMap((result, rank) => hitsOf(result, spots[rank] ?? []))
    .sort((a, b) => b.score - a.score || compareText(a.path, b.path) || (a.line ?? 0) - (b.line ?? 0))
    .map((hit) => ({ ...hit, score: round(100 * hit.score) }));
  return { query: 'find', files, hits };
}

export async function answerFind(project: Searched, text: string): Promise<Required<FindAnswer>> {
  const found = await search(project, checkText(text));
  if (found.results.length === 0) throw noMatch(project, text);
  return answerFrom(found);
}

/** Reads only what a search needs: no layer runs but the skeleton, and no snapshot is made. */
export async function findIn(
  rootPath: string,
  text: string,
  options: Partial<AnalysisOptions> = {},
): Promise<Required<FindAnswer>> {
  checkText(text);
  const run = await openRun(rootPath, options);
  const log = startLog(run);
  return answerFind({ run, log, files: await readSkeleton(run, run.settings) }, text);
}
