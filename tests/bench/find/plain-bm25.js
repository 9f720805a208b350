// The baseline: BM25 of the whole text against each source file that is no test, with names split into words.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isProductionSource } from './commit-tasks.js';

const [K1, B] = [1.2, 0.75];
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;

function countWords(text) {
  const words = text.match(WORD) ?? [];
  const counts = new Map();
  for (const word of words.map((each) => each.toLowerCase())) counts.set(word, (counts.get(word) ?? 0) + 1);
  return { length: words.length, counts };
}

/** Returns a function that ranks the paths of whatever `root` has checked out when it is called. */
export function plainBm25(root) {
  let known = new Map();
  return (text) => {
    const listing = execFileSync('git', ['ls-files', '-sz'], {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    const entries = listing.split('\0').flatMap((entry) => {
      const path = entry.slice(entry.indexOf('\t') + 1);
      if (!isProductionSource(path) || !existsSync(join(root, path))) return [];
      return [
        [entry, known.get(entry) ?? { path, ...countWords(`${path} ${readFileSync(join(root, path))}`) }],
      ];
    });
    known = new Map(entries);
    const files = [...known.values()];
    const usual = files.reduce((total, { length }) => total + length, 0) / files.length;
    const scores = new Map(files.map(({ path }) => [path, 0]));
    for (const [word, repeats] of countWords(text).counts) {
      const holders = files.filter(({ counts }) => counts.has(word));
      const rarity = Math.log(1 + (files.length - holders.length + 0.5) / (holders.length + 0.5));
      for (const { path, length, counts } of holders) {
        const count = counts.get(word);
        const worth = (count * (K1 + 1)) / (count + K1 * (1 - B + (B * length) / usual));
        scores.set(path, scores.get(path) + repeats * rarity * worth);
      }
    }
    return [...scores].sort((a, b) => b[1] - a[1]).map(([path]) => path);
  };
}
