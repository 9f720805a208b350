// Looks for names in the project's code and configuration. Prose is left out: a change log keeps every old name.
import { wordsAt } from '../../host/git/past.js';
import { languageOfPath } from '../../languages/registry.js';
import { unique } from '../../model/collections.js';
import { LIMITS } from '../../model/limits.js';
import type { RunContext } from '../../run/context.js';

const PROSE =
  /\.(mdx?|mdc|markdown|rst|adoc|patch|diff|log)$|(^|\/)(\.\w+rules|CHANGE\w*|NEWS|HISTORY|llms[\w-]*)(\.txt)?$/i;
const NOT_TEXT = /\.(png|jpe?g|gif|webp|ico|pdf|zip|gz|jar|woff2?|ttf|mp[34]|wav|wasm|bin|svg|map)$/i;

export function holdsCode(path: string): boolean {
  return !PROSE.test(path) && !NOT_TEXT.test(path);
}

function anyOf(words: Iterable<string>): RegExp {
  const escaped = Array.from(words, (word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`\\b(?:${escaped.join('|')})\\b`, 'g');
}

/** Those of the words that stand in no file. Each starts and ends with a letter, a digit or `_`. */
export async function absentWords({ tree, revision }: RunContext, words: string[]): Promise<Set<string>> {
  const absent = new Set(words);
  if (absent.size === 0) return absent;
  if (revision) {
    for (const [path, word] of await wordsAt(tree.root, revision.sha, unique(words)))
      if (holdsCode(path)) absent.delete(word);
    return absent;
  }
  let pattern = anyOf(absent);
  // Most names are in source files, and the search ends when all are found.
  for (const path of unique([...tree.paths.filter(languageOfPath), ...tree.paths.filter(holdsCode)])) {
    const result = tree.read(path, LIMITS.sourceBytes);
    if (result.status !== 'read' && result.status !== 'too-large') continue;
    const text = (result.status === 'read' ? result.bytes : result.head).toString('latin1');
    // Without its zero bytes, UTF-16 reads as ASCII.
    const plain = text.startsWith('\xff\xfe') ? text.replaceAll('\0', '') : text;
    for (let found = plain.match(pattern); found; found = plain.match(pattern)) {
      for (const word of found) absent.delete(word);
      if (absent.size === 0) return absent;
      pattern = anyOf(absent);
    }
  }
  return absent;
}
