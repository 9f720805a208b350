// Risk is mostly size, which a reader can see. So a short brief names only the files that history sets apart.
import { rankBy } from '../../../model/collections.js';
import type { RiskEntry } from '../../../model/dna.js';
import { counted } from '../../../model/text.js';
import { prose } from '../../escape.js';
import { type Base, baseFor, isMarker } from '../names.js';
import { type Block, fileList } from '../section.js';
import { isRecord, isSideScript, type View } from '../view.js';

/** From this many tokens on there is room for the whole ranking. */
const LONG_BRIEF = 3000;
const FACTORS_SHOWN = 3;
/** The riskiest files are this share of all, and at most this many. */
const RISKIEST = { share: 0.2, most: 10 };
/** Twice can be chance. */
const LEAST_FIXES = 3;
const SET_APART_SHOWN = 3;

/** The files that are among the riskiest and not among as many of the largest. */
function setApartByHistory(entries: readonly RiskEntry[], { fileAt, historyOf, focusFirst }: View): Block {
  const count = Math.min(RISKIEST.most, Math.ceil(entries.length * RISKIEST.share));
  const largest = new Set(rankBy(entries, ({ path }) => fileAt.get(path)?.loc ?? 0).slice(0, count));
  const fixesOf = (path: string) => historyOf.get(path)?.fixCount ?? 0;
  const found = entries
    .slice(0, count)
    .filter((entry) => !largest.has(entry) && fixesOf(entry.path) >= LEAST_FIXES)
    .map(({ path }) => path)
    .filter((path) => fileAt.get(path)?.category === 'production');
  const paths = focusFirst(found, (path) => [path]).slice(0, SET_APART_SHOWN);
  const render = (shown: number): string[] => {
    const { note, short } = baseFor(paths.slice(0, shown));
    const items = paths
      .slice(0, shown)
      .map((path) => `${short(path)} (${counted(fixesOf(path), 'fix', 'fixes')})`);
    return [`Riskier than their size suggests${note}: ${items.join(', ')}`];
  };
  return { size: paths.length, render };
}

function ranking(entries: readonly RiskEntry[], { dna, focusFirst }: View): Block {
  const hot = new Set(dna.hotFiles.map(({ path }) => path));
  // Hot Files has given a hot file's commits already, and a test that may exist is nothing to act on.
  const isNews = (path: string, { type, value }: RiskEntry['factors'][number]): boolean =>
    type === 'low-test-coverage' ? value === 1 : value > 0 && !(type === 'high-churn' && hot.has(path));
  const show = ({ path, score, factors }: RiskEntry, base: Base): string => {
    // The most extreme first: by points, size would lead every line and a missing test never show.
    const reasons = factors.filter((factor) => isNews(path, factor)).sort((a, b) => b.value - a.value);
    const why = reasons.slice(0, FACTORS_SHOWN).map(({ description }) => prose(description));
    return `${base.short(path)} ${Math.round(score)}${why.length > 0 ? `: ${why.join('; ')}` : ''}`;
  };
  return fileList(
    'Riskiest to change, 0–100',
    focusFirst(entries, ({ path }) => [path]),
    (shown, base) => shown.map((entry) => show(entry, base)),
    { essential: 2, useful: 10 },
  );
}

export function riskSurface(view: View): Block[] {
  const entries = view.dna.riskSurface.filter(
    ({ path }) =>
      !isMarker(view.fileAt.get(path)) &&
      !isSideScript(view.fileAt.get(path)) &&
      !isRecord(path, view.fileAt.get(path) ?? {}),
  );
  return [view.budget < LONG_BRIEF ? setApartByHistory(entries, view) : ranking(entries, view)];
}
