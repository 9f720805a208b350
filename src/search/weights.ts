// What each signal is worth. A file's score is the weighted sum of its signals, and e to that score, as a share
// of all files', is the chance that it is the one to open. docs/accuracy.md says how the weights were fitted.
import type { DocumentKind } from './documents.js';

/** Known for every file, from the index, the facts and the log. */
export const BROAD_WEIGHTS = {
  /** BM25 of the text against all of the file. */
  words: 1.5,
  /** The text has the words of its name. */
  fileName: 1,
  /** The text has the words of its folders. */
  folder: 0.8,
  /** The text gives its path, or its dotted name. */
  named: 1,
  /** It is in a stack trace, near the frame that failed. */
  frame: 2.8,
  /** It declares names that the text spells out. */
  declares: 0.7,
  /** The whole text is the name of one of its symbols. */
  exactName: 5,
  /** It uses the translation key of a message that the text quotes. */
  translated: 10,
  /** A commit with a like subject changed it. */
  commits: 1.4,
  /** Recent commits changed it, whatever their subject. */
  edits: 0.3,
  /** A test or a page of docs that is named after it matches. */
  pointers: 0.5,
  /** A file that matches imports it. */
  imported: 1.3,
};

/** Known only for the leading files, which are read. */
export const CLOSE_WEIGHTS = {
  /** BM25 of the text against its best symbol. */
  passage: 1.6,
  /** The text has the words of a symbol's name. */
  symbolName: 1.4,
  /** One line has many of the text's words. */
  line: 1.2,
  /** One line has a run of the text's words, as the line that raises a quoted error does. */
  phrase: 0.5,
  /** One line has the whole title. */
  titleLine: 3,
};

export type SignalName = keyof typeof BROAD_WEIGHTS | keyof typeof CLOSE_WEIGHTS;

/** Tests and docs speak the language of a report better than the code that has to change. */
export const KIND_WEIGHTS: Record<DocumentKind, number> = {
  code: 0,
  resource: -2.8,
  translation: -3,
  docs: -2.8,
  test: -5,
  aside: -5.5,
};

/** How many times a word of the running text a word or pair counts. */
export const STRESS = { title: 2, codeBlock: 0.5, pair: 0.5 };
