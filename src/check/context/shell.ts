// Splits a line of shell, as a guide writes it, into commands. Such lines hold placeholders and remarks that no
// shell would take, so nothing here fails.
import { joinPath } from '../../model/paths.js';
import { wordSet } from '../../model/text.js';

export interface ShellCommand {
  /** The program and its arguments, without quotes and without what is redirected. */
  words: string[];
  /** Where it runs. */
  folder: string;
  /** A `cd` on its own line led there, so the folder is certain. */
  isPlaced: boolean;
}

const TOKEN = /#.*|&&|\|\|?|;|\d?>>?&?|(?:"[^"]*"|'[^']*'|<[^\s<>]*>|[^\s"';&|>])+/g;
const SEPARATOR = /^(&&|\|\|?|;)$/;
/** What follows is a payload. */
const LONGEST_LINE = 1000;
const WRAPPERS = wordSet('sudo time env exec nohup corepack cross-env');

export function commandsOf(line: string, start = ''): ShellCommand[] {
  const groups: string[][] = [[]];
  for (const token of line
    .slice(0, LONGEST_LINE)
    .replace(/^\((.*)\)$/, '$1')
    .replace('bundle exec ', '')
    .match(TOKEN) ?? []) {
    if (SEPARATOR.test(token)) groups.push([]);
    else if (!token.startsWith('#')) groups.at(-1)?.push(token);
  }
  let [folder, isPlaced] = [start, false];
  return groups.map((tokens) => {
    const from = tokens.findIndex((token) => !/^\w+=/.test(token) && !WRAPPERS.has(token));
    const to = tokens.findIndex((token) => /^\d?>/.test(token));
    const words = tokens.slice(from, to < 0 ? undefined : to).map((token) => token.replace(/["']/g, ''));
    // A guide that says `cd web` on each line means it from the top each time.
    if (words[0] === 'cd') {
      const target = words[1] ?? '';
      [folder, isPlaced] = [joinPath(isPlaced || target.startsWith('..') ? folder : '', target), true];
    }
    return { words, folder, isPlaced };
  });
}
