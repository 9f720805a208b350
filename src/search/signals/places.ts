// Files that the text names outright: by a path, by a dotted name, or in a stack frame.
import { append, groupBy, memoize } from '../../model/collections.js';
import { baseOf, dirOf, extensionOf } from '../../model/paths.js';
import { emptySignal, type Field, raise, type Signal } from '../field.js';

export interface Places {
  named: Signal;
  namedInTitle: Signal;
  frame: Signal;
  /** The lines that the text points at, by document. */
  lines: Map<number, number[]>;
}

/** A path that has only its file name in common with ours is more likely another project's. */
const NAME_ONLY = 0.25;
/** `a.b` may be only what a sample imports from, and `chart.js` the name of the product. */
const NO_PATH = 0.5;
/** The further a frame is from the one that failed, the less it tells. */
const FRAME_DECAY = 0.75;
const PACKAGE_FILE = /\/(index|__init__|mod)$/;

const modulePath = (path: string) =>
  path.slice(0, path.length - extensionOf(path).length).replace(PACKAGE_FILE, '');

function sharedEnd(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < Math.min(a.length, b.length) && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

/** Of paths that end alike, those that share most with `parts`, and how many parts that is. */
function closest(parts: string[], candidates: number[], pathOf: (at: number) => string) {
  const shared = candidates.map((at) => sharedEnd(parts, pathOf(at).split('/')));
  const count = shared.reduce((a, b) => Math.max(a, b), 0);
  return { found: candidates.filter((_, nth) => shared[nth] === count), count };
}

export function findPlaces(field: Field): Places {
  const { documents, question } = field;
  const pathOf = (at: number) => documents[at]?.path ?? '';
  const all = [...documents.keys()];
  const byName = groupBy(all, (at) => baseOf(pathOf(at)));
  const byModule = groupBy(
    all.filter((at) => documents[at]?.source),
    (at) => baseOf(modulePath(pathOf(at))),
  );

  const asPath = memoize((text: string) => {
    const parts = text.split(/[/\\]+/);
    const isName = parts.length > 1 || /\.|^[A-Z]\w+file$/.test(text);
    const { found, count } = closest(parts, (isName && byName.get(parts.at(-1) ?? '')) || [], pathOf);
    const isWhole = count > 1 || parts.length === 1 || dirOf(pathOf(found[0] ?? 0)) === '';
    return { found, share: (isWhole ? 1 : NAME_ONLY) / found.length };
  });
  const asModule = memoize((text: string) => {
    const parts = text.split(/[./\\#]+|::/);
    for (let end = parts.length; end > 1; end--) {
      const candidates = byModule.get(parts[end - 1] ?? '') ?? [];
      const { found, count } = closest(parts.slice(0, end), candidates, (at) => modulePath(pathOf(at)));
      if (count > 1) return found;
    }
    return [];
  });

  const [named, namedInTitle, frame] = [emptySignal(field), emptySignal(field), emptySignal(field)];
  const lines = new Map<number, number[]>();
  const framed = new Set<number>();
  for (const { text, line, inTitle } of question.failsLast
    ? question.mentions.toReversed()
    : question.mentions) {
    const { found, share } = asPath(text);
    const modules = found.length === 0 ? asModule(text) : [];
    const weight = text === question.title ? 1 : NO_PATH;
    for (const at of modules) raise(inTitle ? namedInTitle : named, at, weight / modules.length);
    for (const at of found) {
      if (inTitle) raise(namedInTitle, at, share * (/[/\\]/.test(text) ? 1 : weight));
      if (line === undefined) raise(named, at, share);
      else {
        raise(frame, at, share / (1 + framed.size) ** FRAME_DECAY);
        if (share < 1) continue;
        append(lines, at, line);
        if (documents[at]?.kind === 'code') framed.add(at);
      }
    }
  }
  return { named, namedInTitle, frame, lines };
}
