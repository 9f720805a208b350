import { distance } from 'fastest-levenshtein';
import { compareText, unique } from './collections.js';

/** Groups thousands the same way in every locale. */
export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 file", "1,200 files". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

export function round(value: number, digits = 2): number {
  return Math.round(value * 10 ** digits) / 10 ** digits;
}

/** `c` for `a.b.c`. */
export function lastPart(name: string, separator = '.'): string {
  const at = name.lastIndexOf(separator);
  return at < 0 ? name : name.slice(at + separator.length);
}

/** The first group of every match. */
export function captures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), (match) => match[1] ?? '');
}

/** A vocabulary that is written as running text, since the formatter would give each word of a list a line. */
export function wordSet(text: string): Set<string> {
  return new Set(text.split(/\s+/));
}

/** The date of an ISO 8601 time. */
export function dayOf(time: string): string {
  return time.slice(0, 'YYYY-MM-DD'.length);
}

/** Shortens to `length` characters with an ellipsis, never between the halves of a surrogate pair. */
export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** One line for a terminal: each control character but the tab is spelled out, as in a string literal. */
export function plainLine(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, (character) => {
    const digits = character.charCodeAt(0).toString(16).padStart(2, '0');
    return character === '\n' ? '\\n' : `\\${digits.length > 2 ? 'u' : 'x'}${digits}`;
  });
}

/** Not `git@host:path`, a version as in `vue@3.4.0`, or a picture as in `logo@2x.png`. The end may be clipped. */
const ADDRESS =
  /(?<![\p{L}\d._%+-])(?!git@)[\p{L}\d._%+-]{1,64}@(?!\dx\.)(?:(?:[\p{L}\d-]{1,63}\.){1,8}\p{L}{2,}…?|[\p{L}\d.-]{0,63}…)/gu;

/** Reports are committed and sent to models, so they carry no one's e-mail address. */
export function withoutAddresses(text: string): string {
  return text.includes('@') ? text.replace(ADDRESS, '(e-mail)') : text;
}

/** A slip is two edits, or in a longer name one for every three characters. */
const SLIP = { leastEdits: 2, charactersPerEdit: 3 };
/** Anything shorter is a part of too many names to hint at one. */
const SHORTEST_FRAGMENT = 3;

/** The candidates that `wanted` could be a slip for, nearest first. A path also matches by its file name. */
export function nearMatches(wanted: string, candidates: Iterable<string>, limit = 5): string[] {
  const target = wanted.toLowerCase();
  const tolerance = Math.max(SLIP.leastEdits, Math.floor(target.length / SLIP.charactersPerEdit));
  const cost = (candidate: string): number => {
    const whole = candidate.toLowerCase();
    const name = whole.slice(whole.lastIndexOf('/') + 1);
    const edits = Math.min(distance(target, whole), distance(target, name));
    const isFragment = target.length >= SHORTEST_FRAGMENT && whole.includes(target);
    return isFragment ? Math.min(edits, tolerance) : edits;
  };
  return unique(candidates)
    .map((candidate) => ({ candidate, cost: cost(candidate) }))
    .filter((match) => match.cost <= tolerance)
    .sort(
      (a, b) =>
        a.cost - b.cost || a.candidate.length - b.candidate.length || compareText(a.candidate, b.candidate),
    )
    .slice(0, limit)
    .map((match) => match.candidate);
}

/** " Did you mean …?", or '' when nothing is near. */
export function didYouMean(wanted: string, candidates: Iterable<string>, limit = 1): string {
  const near = nearMatches(wanted, candidates, limit);
  return near.length > 0 ? ` Did you mean ${near.join(', ')}?` : '';
}
