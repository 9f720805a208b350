// Ranks a project's files for the text of a task, in two rounds: every file by the index, the facts and the log,
// then the leading ones by their symbols and lines.
import type { GitLog } from '../host/git/log.js';
import { sum } from '../model/collections.js';
import type { SourceFile } from '../model/source-file.js';
import type { RunContext } from '../run/context.js';
import { withCompletions } from './completions.js';
import { type Document, isIssueTemplate, isMigration, listDocuments } from './documents.js';
import { type Field, leading, openField, type Signal } from './field.js';
import { type Passage, readPassages } from './passages.js';
import { type PastCommit, pastOf, startLog } from './past.js';
import { readQuestion } from './question.js';
import { closeSignals } from './signals/close-reading.js';
import { contentSignal, quoteSignal } from './signals/content.js';
import { findDefinitions, type Named } from './signals/definitions.js';
import { historySignals, likenesses } from './signals/history.js';
import { pathSignals } from './signals/path-words.js';
import { findPlaces } from './signals/places.js';
import { pointerSignals } from './signals/pointers.js';
import { followTranslations, type KeyUse } from './signals/translations.js';
import { openTermIndex, readDocument } from './term-index.js';
import { BROAD_WEIGHTS, CLOSE_WEIGHTS, KIND_WEIGHTS, MIGRATION_WEIGHT, type SignalName } from './weights.js';

/** What a search needs of an analysis. */
export interface Searched {
  run: RunContext;
  files: readonly SourceFile[];
  /** For a caller that set git to work earlier. */
  log?: Promise<GitLog | undefined>;
}

export interface Result {
  at: number;
  document: Document;
  /** That it is the file to open, if one of the results is; 0–1. */
  chance: number;
  signals: Record<SignalName, number>;
  passages: Passage[];
  named: Named[];
  /** The lines that the text gives with its path. */
  pointedAt: number[];
  keyUse?: KeyUse;
}

export interface Search {
  field: Field;
  past: PastCommit[];
  /** How much each one's subject is like the text, with 1 for the best. */
  likeness: number[];
  /** BM25 of every document. */
  words: Signal;
  /** The likeliest first. */
  results: Result[];
}

/** Reading more files changes the first ten too seldom to be worth the time. */
const FILES_READ = 30;
/** Of those, the ones with most of the title word for word, whatever their kind. */
const QUOTERS_READ = 3;

function weigh<Name extends string>(
  scores: Signal,
  weights: Record<Name, number>,
  signals: Record<Name, Signal>,
): Signal {
  const terms = (Object.keys(weights) as Name[]).map((name) => [weights[name], signals[name]] as const);
  return scores.map((score, at) => score + sum(terms, ([weight, signal]) => weight * (signal[at] ?? 0)));
}

export async function search({ run, files, log = startLog(run) }: Searched, text: string): Promise<Search> {
  const documents = await listDocuments(run, files);
  const index = openTermIndex(run, documents);
  const templates = documents.filter(isIssueTemplate).map((template) => readDocument(run.tree, template));
  const field = openField(withCompletions(readQuestion(text, templates), documents), documents, index);
  const past = pastOf(await log, run, documents);

  const words = contentSignal(field);
  const { lines, ...places } = findPlaces(field);
  const { named, ...definitions } = findDefinitions(field);
  const { signal: translated, keyUses } = await followTranslations(field, run, index, words);
  const direct = {
    words,
    translated,

    ...pathSignals(field),
    ...places,
    ...definitions,
  };
  const likeness = likenesses(field, past);
  const broad = { ...direct, ...historySignals(field, past, likeness), ...pointerSignals(field, words) };
  const forMigration = /migrat/i.test(text) ? 0 : MIGRATION_WEIGHT;
  const kinds = Float64Array.from(
    documents,
    (each) => KIND_WEIGHTS[each.kind] + (isMigration(each) ? forMigration : 0),
  );
  const rough = weigh(kinds, BROAD_WEIGHTS, broad);

  // History and neighbours can raise a file that matches, and cannot make one match.
  const evidence = Object.values(direct);
  const isMatch = (_: Document, at: number) => evidence.some((signal) => (signal[at] ?? 0) > 0);
  const quoters = leading(field, quoteSignal(field), QUOTERS_READ);
  const read = new Map(
    [...quoters, ...leading(field, rough, FILES_READ - QUOTERS_READ, isMatch)].map(({ at, document }) => [
      at,
      document,
    ]),
  );
  const readings = new Map(
    Array.from(read, ([at, document]) => [
      at,
      readPassages(field, readDocument(run.tree, document), document.source?.facts.symbols ?? []),
    ]),
  );
  const close = closeSignals(field, readings);
  const scores = weigh(rough, CLOSE_WEIGHTS, close);

  const odds = (at: number) => Math.exp(scores[at] ?? 0);
  const allOdds = sum(read.keys(), odds);
  const signals = Object.entries({ ...broad, ...close });
  const results = leading(field, scores, FILES_READ, (_, at) => read.has(at)).map(({ at, document }) => ({
    at,
    document,
    chance: odds(at) / allOdds,
    signals: Object.fromEntries(signals.map(([name, signal]) => [name, signal[at]])) as Result['signals'],
    passages: readings.get(at) ?? [],
    named: named.get(at) ?? [],
    pointedAt: lines.get(at) ?? [],
    keyUse: keyUses.get(at),
  }));
  return { field, past, likeness, words, results };
}
