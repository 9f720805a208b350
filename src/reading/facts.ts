// From a file's text to its facts. This is the whole of a worker's job.
import { loadReaders } from '../frameworks/read.js';
import { readerOfPath } from '../languages/registry.js';
import { findNotes } from '../languages/shared/comments.js';
import {
  type Guard,
  Interrupted,
  isMemoryFault,
  MEMORY_REASON,
  stopReason,
} from '../languages/syntax/failures.js';
import { loadGrammar } from '../languages/syntax/grammar.js';
import { parseSource } from '../languages/syntax/parse.js';
import { messageOf } from '../model/errors.js';
import type { FileFacts } from '../model/facts.js';
import { dialectOf } from '../model/paths.js';
import { withoutAddresses } from '../model/text.js';
import { isLfsPointer, isMinified, textFacts, unparsedFacts } from './text-facts.js';

/** Minified code has no names worth reading, and parsing more than this of it would show in the run time. */
const LONGEST_MINIFIED = 100_000;
const NO_LANGUAGE = 'it is in no supported language';

/**
 * `guard` runs the parse. A trap in WebAssembly, or a guard that breaks in, leaves the parser's heap in an
 * unknown state, so those are thrown rather than reported.
 */
export async function extractFacts(
  path: string,
  text: string,
  guard: Guard = (work) => work(),
): Promise<FileFacts> {
  const plain = textFacts(text);
  if (text.includes('\0\0')) return unparsedFacts('', 'it is binary, not text');
  if (isLfsPointer(text))
    return {
      ...unparsedFacts('', 'it is a Git LFS pointer; `git lfs pull` fetches its content'),
      generated: true,
    };
  if (text.length > LONGEST_MINIFIED && isMinified(text, plain.loc))
    return unparsedFacts(text, 'it is minified');
  const language = readerOfPath(path);
  if (!language) return unparsedFacts(text, NO_LANGUAGE);
  const frameworks = await loadReaders(language.id);
  const source = { text, extension: dialectOf(path) };
  try {
    const scan = await language.loadScanner?.();
    const scanned = scan && guard(() => scan(source));
    if (scanned) return { ...plain, ...guard(() => frameworks.readText(text, scanned)) };
    const extractor = await language.loadExtractor?.();
    if (!extractor) return unparsedFacts(text, NO_LANGUAGE);
    const grammar = await loadGrammar(extractor.grammar(source)).catch(stopReason);
    if (typeof grammar === 'string') return unparsedFacts(text, grammar);
    return guard(() => {
      const { root, errorLine, isAbridged } = parseSource(grammar, extractor, source);
      return {
        ...plain,
        errorLine,
        ...frameworks.readTree(root, extractor.extract(root, { ...source, isAbridged })),
        notes: findNotes(root)?.map((note) => ({ ...note, text: withoutAddresses(note.text) })),
      };
    });
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError || error instanceof Interrupted) throw error;
    if (isMemoryFault(error)) return unparsedFacts(text, MEMORY_REASON);
    return unparsedFacts(text, error instanceof RangeError ? 'it is nested too deeply' : messageOf(error));
  }
}
