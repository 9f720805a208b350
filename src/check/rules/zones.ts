// The folders and globs of a rule.
import picomatch from 'picomatch';
import { memoize } from '../../model/collections.js';
import { ancestorsOf, isGlob } from '../../model/paths.js';

export interface Zones {
  /** The outermost folder or file around `path` that a pattern matches, unless an exception matches too. */
  around(path: string): string | undefined;
  /** Whether a pattern spells the zone out, as opposed to matching it among its siblings. */
  isNamed(zone: string): boolean;
}

/** `src/db`, `src/db/` and `src/db/**` are the same folder, and `**` is the root. */
export function folderOf(pattern: string): string {
  return pattern.replace(/(^|\/)\*\*(\/\*)?$|\/$|^\.$/, '');
}

function matcher(patterns: string[]): (path: string) => string | undefined {
  const globs = patterns.filter(isGlob);
  // Extended globs can take exponential time, and the config is not trusted.
  const isMatch = picomatch(globs, { dot: true, noextglob: true });
  return (path) => [path, ...ancestorsOf(path)].findLast((each) => patterns.includes(each) || isMatch(each));
}

export function isException(pattern: string): boolean {
  return pattern.startsWith('!');
}

/** Exceptions alone, or no pattern at all, stand for everything else. */
export function zonesOf(patterns: readonly string[]): Zones {
  const written = patterns.filter((pattern) => !isException(pattern)).map(folderOf);
  const included = written.length > 0 ? written : [''];
  const inside = matcher(included);
  const excepted = matcher(patterns.filter(isException).map((pattern) => folderOf(pattern.slice(1))));
  return {
    around: memoize((path: string) => (excepted(path) === undefined ? inside(path) : undefined)),
    isNamed: (zone) => included.includes(zone),
  };
}
