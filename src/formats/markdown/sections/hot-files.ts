import { increment, unique } from '../../../model/collections.js';
import type { CoChange, HotFile } from '../../../model/dna.js';
import { relativeTo, stemOf } from '../../../model/paths.js';
import { isMaintained } from '../../../model/source-file.js';
import { clip, counted } from '../../../model/text.js';
import { prose } from '../../escape.js';
import { type Base, baseFor, isMarker, underCommonFolder } from '../names.js';
import { type Block, fileList } from '../section.js';
import { headOf, isOfRelease, isRecord, type View } from '../view.js';

const LONGEST_NAME = 40;
/** In a short brief. */
const SHOWN = { files: 4, pairs: 6 };
/** Whoever made less of a file's commits than this is one author of several. */
const LEAST_OWNER_SHARE = 0.5;
/** A file that was only added and touched once is not hot, even where it is the hottest. */
const LEAST_COMMITS = 2;
/**
 * A pair with no import between them is what reading the code cannot show, so it counts this many times.
 * It is not called so: one file may still reach the other through an index, or load it by name.
 */
const HIDDEN_WEIGHT = 3;

/** Two files meet by chance once in so many commits; no pair is asked for more than `most` meetings. */
const MEETINGS = { commitsPerChance: 40, most: 6 };
/** A smaller share of the quieter file's commits is what any two busy files have in common. */
const LEAST_CONFIDENCE = 0.4;
/** These change with releases and with new lint rules, and no task has to remember them. */
const CHORE =
  /(^|\/)(\.[\w-]+\.(ya?ml|json|toml)|\.\w+ignore|(LICEN[SC]E|COPYING|AUTHORS|CONTRIBUTORS)[\w.-]*|package\.json|pubspec\.yaml|setup\.cfg|pyproject\.toml|Cargo\.toml|requirements\.txt|[\w-]*baseline\.\w+|Gemfile|go\.mod|[\w.-]+\.(csproj|gemspec))$|^\.github\//;
const BUILD_SCRIPT = /(^|\/)(build\.(zig|gradle(\.kts)?)|setup\.py)$/;
const C_FILE = /\.(c|cc|cpp|cxx|m|h|hh|hpp)$/;

/** Code that people work on: no build script, translation or empty marker. Without the skeleton, any file may be. */
function isWorkedOn(path: string, { fileAt }: View): boolean {
  const file = fileAt.get(path);
  if (!file) return fileAt.size === 0;
  return file.category !== 'tooling' && !isMarker(file) && !isRecord(path, file) && !isOfRelease(path);
}

function churn(view: View): Block {
  const { dna, historyOf, focusFirst } = view;
  const hot = dna.hotFiles.filter((file) => file.commitCount >= LEAST_COMMITS && isWorkedOn(file.path, view));
  const files = headOf(
    focusFirst(hot, ({ path }) => [path]),
    SHOWN.files,
    view,
  );
  const ownerOf = ({ path, owner }: HotFile) =>
    owner && (historyOf.get(path)?.ownerShare ?? 0) > LEAST_OWNER_SHARE
      ? `, mostly by ${prose(clip(owner, LONGEST_NAME))}`
      : '';
  const render = (count: number): string[] => {
    const shown = files.slice(0, count);
    const { note, short } = baseFor(shown.map(({ path }) => path));
    const [owner, ...others] = unique(shown.map(ownerOf));
    const own = (file: HotFile) => (others.length > 0 ? ownerOf(file) : '');
    const counts = shown.map((file) => `${short(file.path)} ${file.commitCount}${own(file)}`);
    const label = `Most changed in the last ${counted(dna.history.commitsRead, 'commit')}${note}`;
    return [`- ${label}${others.length > 0 ? '' : owner}: ${counts.join('; ')}`];
  };
  return { size: files.length, least: 3, render };
}

/** The strongest first. After a file has been in a pair, its others wait, so that one cluster does not fill the list. */
function spread(pairs: CoChange[]): CoChange[] {
  const seen = new Map<string, number>();
  return pairs
    .map((pair) => {
      const turn = Math.max(...pair.files.map((path) => seen.get(path) ?? 0));
      for (const path of pair.files) increment(seen, path);
      return { pair, turn };
    })
    .sort((a, b) => a.turn - b.turn)
    .map(({ pair }) => pair);
}

const isHeaderAndSource = (paths: string[]): boolean =>
  paths.every((path) => C_FILE.test(path)) && unique(paths.map(stemOf)).length === 1;

function coupling(view: View): Block {
  const { dna, fileAt, focusFirst } = view;
  const least = Math.min(MEETINGS.most, dna.history.commitsRead / MEETINGS.commitsPerChance);
  const own = dna.history.coChanges.filter(
    ({ files, count, confidence }) =>
      count >= least &&
      confidence >= LEAST_CONFIDENCE &&
      !isHeaderAndSource(files) &&
      !files.some((path) => CHORE.test(path) || BUILD_SCRIPT.test(path) || isOfRelease(path)) &&
      files.some((path) => isWorkedOn(path, view)) &&
      files.every((path) => isMaintained(fileAt.get(path) ?? { category: 'production' })),
  );
  const involved = new Set(own.flatMap(({ files }) => files));
  const linked = new Set(
    dna.dependencies.edges
      .filter(({ from, to }) => involved.has(from) && involved.has(to))
      .map(({ from, to }) => [from, to].sort().join('\0')),
  );
  const isHidden = (pair: CoChange) => !linked.has(pair.files.join('\0'));
  const weightOf = (pair: CoChange) => pair.count * pair.confidence * (isHidden(pair) ? HIDDEN_WEIGHT : 1);
  const pairs = spread(own.sort((a, b) => weightOf(b) - weightOf(a)));
  const show = (pair: CoChange, base: Base) =>
    `${underCommonFolder(
      pair.files.map((path) => relativeTo(path, base.folder)),
      ' + ',
    )} ${pair.count}×`;
  return fileList(
    'Changed together',
    headOf(
      focusFirst(pairs, ({ files }) => files),
      SHOWN.pairs,
      view,
    ),
    (shown, base) => shown.map((pair) => show(pair, base)),
    { least: 2 },
  );
}

export function hotFiles(view: View): Block[] {
  return [churn(view), coupling(view)];
}
