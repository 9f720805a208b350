// Paths that lead nowhere. The less history says of one, the plainer the miss must be.
import { languageOfPath } from '../../languages/registry.js';
import { unique } from '../../model/collections.js';
import { ancestorsOf, baseOf, dirOf, extensionOf, isWithin, joinPath } from '../../model/paths.js';
import { wordSet } from '../../model/text.js';
import type { CheckFinding } from '../finding.js';
import { describeFate, type Fate, findingAt, type Mention } from './mention.js';
import { type PathName, pathsIn } from './path-names.js';
import type { Places } from './places.js';
import type { Project } from './project.js';
import { isExample, isPlaceholder, isToldGone, mayBeImagined, mayBeKnownGone } from './wording.js';
import { absentWords } from './words.js';

/** Made by a build or a run, whether or not an ignore file says so. */
const OUTPUT =
  /(^|\/)(dist|build|out|output|target|coverage|tmp|temp|logs?|\.?cache|\.?venv|_?generated|gen|vendor)(\/|$)|(^|\/)\.env|\.local\b|\.(log|db|sqlite3?|lock)$/;
/** A path that starts with one of these is meant for this project, even where the folder is missing too. */
const USUAL_FOLDERS = wordSet('src lib docs scripts test tests');
/** People write these; data files may come from a run. */
const WRITTEN_BY_HAND = /\.(mdx?|mdc|sh|ps1|css|scss|dart|exs?|lua|zig|scala|astro)$/;
/** A drawing of which less than this share exists shows a plan, or another project. */
const TRUE_DRAWING = 0.6;
/** A name such as `index.ts` has been deleted in many places; the latest few tell enough. */
const MOST_FORMER = 4;

/** Every place that the path may be meant from, likeliest first. */
function readings({ mention, path, isRooted }: PathName): string[] {
  const { file, folder = '', form } = mention;
  const bases = [joinPath(file.folder, folder), folder, dirOf(file.path), ...ancestorsOf(`${file.folder}/`)];
  // The top of a drawing is often the project's own name.
  const inner = form === 'listed' && path.includes('/') ? [path.slice(path.indexOf('/') + 1)] : [];
  return unique(
    [path, ...inner].flatMap((each) => (isRooted ? each : bases.map((base) => joinPath(base, each)))),
  );
}

/** Files that the path is the end of, as when a guide leaves out `src/` or writes an import. */
function namesakes({ path, mention }: PathName, places: Places): string[] {
  const end = path.replace(/^(\.\.\/)+/, '');
  const inner =
    mention.form === 'listed' && !places.isFolder(end.split('/')[0] ?? '')
      ? end.replace(/^[^/]+\//, '')
      : end;
  return unique([end, inner, end.replace(/\.([cm]?)js$/, '.$1ts')]).flatMap(places.endingWith);
}

/** Whether it is surely meant as a file or folder of this project, with nothing but its own look to go by. */
function isPlain(name: PathName, places: Places): boolean {
  const { mention, path, isFolder, isRooted } = name;
  if (isRooted || OUTPUT.test(path) || isPlaceholder(path) || /[[<{]/.test(mention.text)) return false;
  if (mention.form === 'link')
    return (
      extensionOf(path) !== '' && !mayBeKnownGone(mention) && !isExample(mention) && !/^www\./.test(path)
    );
  if (mayBeImagined(mention)) return false;
  if (mention.form === 'listed') {
    const listing = (mention.listing ?? []).filter((each) => !isWithin(each, path));
    const there = listing.filter((each) => namesakes({ ...name, path: joinPath(each) }, places).length > 0);
    const isAnchored = path.includes('/') && readings(name).some((each) => places.isFolder(dirOf(each)));
    return isAnchored && there.length > 0 && there.length >= listing.length * TRUE_DRAWING;
  }
  const [first = ''] = path.split('/');
  const isFile = /\.[a-z]\w*$/i.test(baseOf(path));
  const isAnchored = readings({ ...name, path: first }).some(places.isFolder);
  if (!path.includes('/')) return mention.form === 'argument' && isFile && isHandWritten(path);
  if (isFile) return isAnchored || (USUAL_FOLDERS.has(first) && isHandWritten(path));
  return (
    isAnchored &&
    mention.form !== 'word' &&
    (isFolder ||
      first === 'src' ||
      (path.split('/').length > 2 && readings(name).some((each) => places.isFolder(dirOf(each)))))
  );
}

const isHandWritten = (path: string): boolean =>
  WRITTEN_BY_HAND.test(path) || languageOfPath(path) !== undefined;

/** Its fate where history shows the line to be stale, `known` where the writer may have meant it, else nothing. */
async function traced(
  name: PathName,
  isElsewhere: boolean,
  { history }: Project,
): Promise<Fate | 'known' | undefined> {
  if (!history) return undefined;
  const { mention, path, isRooted } = name;
  // As an example, a bare name shows a habit, and needs no file behind it.
  if (!path.includes('/') && mention.form === 'code' && isExample(mention)) return 'known';
  const gone = await history.gone();
  const exact = readings(name).filter(gone.has);
  // A path that ends like one of today's is stale only if it was exact.
  if (isElsewhere && (!path.includes('/') || exact.length === 0)) return undefined;
  const former =
    exact.length > 0 || isRooted
      ? exact
      : gone.endingWith(path).filter((each) => each.endsWith(path) || path.includes('/'));
  for (const each of former.slice(0, MOST_FORMER)) {
    if (await history.wasThere(each, mention)) return isToldGone(mention) ? 'known' : history.fateOf(each);
  }
  const [latest] = former;
  if (latest === undefined || isElsewhere) return undefined;
  const isSpecific = path.includes('/') ? exact.length > 0 || extensionOf(path) !== '' : isHandWritten(path);
  return isSpecific && (mention.form === 'link' || !mayBeImagined(mention))
    ? history.fateOf(latest)
    : 'known';
}

/** What the code would say if it made the file or folder, or looked for it. A program is named to be run, though. */
function cluesTo({ path, mention }: PathName): string[] {
  if (languageOfPath(path) || mention.form === 'argument' || mention.form === 'link') return [];
  const isCommonName = extensionOf(path) === '' || isHandWritten(path);
  const end = isCommonName ? path.split('/').slice(-2).join('/') : baseOf(path);
  return /\w(?:.*\w)?/.exec(end) ?? [];
}

export async function missingPaths(mentions: Mention[], project: Project): Promise<CheckFinding[]> {
  const { places, run } = project;
  const missing: { name: PathName; fate?: Fate }[] = [];
  for (const name of mentions.flatMap(pathsIn)) {
    const { mention, path } = name;
    const meant = readings(name);
    const inside = meant.filter((each) => !isWithin(each, '..'));
    if (inside.some(places.has) || inside.length === 0 || inside.some(places.isOutOfSight)) continue;
    // What is missing from a missing folder goes without saying.
    const above = missing.at(-1)?.name;
    if (mention.listing && above?.mention.listing === mention.listing && isWithin(path, above.path)) continue;
    const isElsewhere = namesakes(name, places).length > 0;
    const fate = await traced(name, isElsewhere, project);
    if (fate === 'known') continue;
    if (fate || (!isElsewhere && isPlain(name, places))) missing.push({ name, fate });
  }
  const clueTo = ({ name, fate }: (typeof missing)[number]) => (fate ? [] : cluesTo(name));
  const unnamed = await absentWords(run, missing.flatMap(clueTo));
  return missing
    .filter((each) => clueTo(each).every((clue) => unnamed.has(clue)))
    .map(({ name: { mention, path, isFolder }, fate }) => {
      const subject = isFolder ? `${path}/` : path;
      const message = `${subject} does not exist${fate ? describeFate(fate, 'moved') : hint(path, run.tree.named(baseOf(path)))}`;
      return findingAt(mention, 'missing-path', subject, message, fate);
    });
}

function hint(path: string, sameName: readonly string[]): string {
  return sameName.length === 1 ? `; the only ${baseOf(path)} is ${sameName[0]}` : '';
}
