// What each signal is worth. A file's score is the weighted sum of its signals, and e to that score, as a share
// of all files', is the chance that it is the one to open. docs/accuracy.md says how the weights were fitted.
import type { DocumentKind } from './documents.js';

/** Known for every file, from the index, the facts and the log. */
export const BROAD_WEIGHTS = {
  /** BM25 of the text against all of the file. */
  words: 0.9,
  /** The text has the words of its name. */
  fileName: 0.7,
  /** The text has the words of its folders. */
  folder: 0.9,
  /** The title has the whole of its name. */
  titleName: 0.5,
  /** The text gives its path, or its dotted name. */
  named: 0.9,
  /** The title does. Set by judgement: whoever starts with a path means it, and few issues do. */
  namedInTitle: 5,
  /** It is in a stack trace, near the frame that failed. */
  frame: 2.6,
  /** It declares names that the text spells out. */
  declares: 0.85,
  /** The whole text is the name of one of its symbols. Raised, so that this holds for a test's too. */
  exactName: 4.5,
  /** It uses the translation key of a message that the text quotes. Set by judgement, to outweigh any words. */
  translated: 10,
  /** A commit with a like subject changed it. */
  commits: 1.5,
  /** Recent commits changed it, whatever their subject. */
  edits: 0.2,
  /** A test or a page of docs that is named after it matches. */
  pointers: 0.6,
  /** A file that matches imports it. */
  imported: 1.3,
};

/** Known only for the leading files, which are read. */
export const CLOSE_WEIGHTS = {
  /** BM25 of the text against its best symbol. */
  passage: 1.9,
  /** The text has the words of a symbol's name. */
  symbolName: 0.9,
  /** One line has many of the text's words. */
  line: 0.8,
  /** One line has a run of the text's words, as the line that raises a quoted error does. */
  phrase: 0.4,
  /** One line has the whole title. */
  titleLine: 3.6,
};

export type SignalName = keyof typeof BROAD_WEIGHTS | keyof typeof CLOSE_WEIGHTS;

/**
 * Tests and docs speak the language of a report better than the code that has to change. No task had a
 * translation for its answer, so that weight is set by judgement.
 */
export const KIND_WEIGHTS: Record<DocumentKind, number> = {
  code: 0,
  resource: -1.8,
  translation: -3,
  docs: -2.4,
  test: -4.3,
  aside: -4.5,
};

/**
 * On top of its kind, unless the text speaks of migrations. Set by judgement: one has all the words of its feature,
 * and is never edited again.
 */
export const MIGRATION_WEIGHT = -4;

/** How many times a word of the running text a word or pair counts. */
export const STRESS = { title: 2, codeBlock: 0.5, pair: 0.5 };
