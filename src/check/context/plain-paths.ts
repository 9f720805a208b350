// Paths of which history says nothing, or too little: which of them are surely meant for this project.
import { languageOfPath } from '../../languages/registry.js';
import { baseOf, dirOf, extensionOf, isWithin, joinPath } from '../../model/paths.js';
import { wordSet } from '../../model/text.js';
import { namesakes, type PathName, readings } from './path-names.js';
import type { Places } from './places.js';
import { isExample, isPlaceholder, mayBeImagined, mayBeKnownGone } from './wording.js';

/** Made by a build or a run, whether or not an ignore file says so. */
const OUTPUT =
  /(^|\/)(dist|build|out|output|target|coverage|tmp|temp|logs?|\.?cache|\.?venv|_?generated|gen|vendor)(\/|$)|(^|\/)\.env|\.local\b|\.(log|db|sqlite3?|lock)$/;
/** A path that starts with one of these is meant for this project, even where the folder is missing too. */
const USUAL_FOLDERS = wordSet('src lib docs scripts test tests');
/** People write these; data files may come from a run. */
const WRITTEN_BY_HAND = /\.(mdx?|mdc|sh|ps1|css|scss|dart|exs?|lua|zig|scala|astro)$/;
/** A drawing of which less than this share exists shows a plan, or another project. */
const TRUE_DRAWING = 0.6;

export function isHandWritten(path: string): boolean {
  return WRITTEN_BY_HAND.test(path) || languageOfPath(path) !== undefined;
}

function isInTrueDrawing(name: PathName, places: Places): boolean {
  const others = (name.mention.listing ?? []).filter((each) => !isWithin(each, name.path));
  const there = others.filter((each) => namesakes({ ...name, path: joinPath(each) }, places).length > 0);
  return there.length > 0 && there.length >= others.length * TRUE_DRAWING;
}

export function isPlain(name: PathName, places: Places): boolean {
  const { mention, path, isRooted } = name;
  if (isRooted || OUTPUT.test(path) || isPlaceholder(path) || /[[<{]/.test(mention.text)) return false;
  const isFile = /\.[a-z]\w*$/i.test(baseOf(path));
  if (mention.form === 'link')
    return isFile && !/^www\./.test(path) && !mayBeKnownGone(mention) && !isExample(mention);
  // A file in a language that the project has nothing of is another project's, but any may have a shell script.
  const language = path.endsWith('.sh') ? undefined : languageOfPath(path);
  if (mayBeImagined(mention) || (language && !places.languages().has(language))) return false;
  if (!path.includes('/')) return mention.form === 'argument' && isHandWritten(path);
  // Data and settings may come from a run or from their user, unless the project keeps that name somewhere else.
  const hasNamesake = places.endingWith(baseOf(path)).length > 0;
  if (isFile && !isHandWritten(path) && !hasNamesake) return false;
  const hasParent = readings(name).some((each) => places.isFolder(dirOf(each)));
  // A name with no file under it may be an empty folder, a part of a design or the rest of a remark.
  const holdsFiles = mention.listing?.some((each) => each.startsWith(`${path}/`) && isHandWritten(each));
  if (mention.form === 'listed')
    return (isFile || holdsFiles === true) && hasParent && isInTrueDrawing(name, places);
  const [first = '', , third] = path.split('/');
  const isAnchored = readings({ ...name, path: first }).some(places.isFolder);
  // Several missing folders in a row are the layout of another project.
  if (isFile && third !== undefined && !hasParent) return isAnchored && hasNamesake;
  if (isFile) return isAnchored || (USUAL_FOLDERS.has(first) && isHandWritten(path));
  // `docs/typo` may be a branch, `tests/docs` two words, and `notes/drafts/` an empty folder, which git does not keep.
  return isAnchored && mention.form !== 'word' && (first === 'src' || (hasParent && third !== undefined));
}

/**
 * Of the paths that surely never existed, about half are yet to be written. One is a slip if it is linked or run,
 * or if one file elsewhere has its name.
 */
export function isSlip({ mention, path }: PathName, places: Places): boolean {
  if (mention.form === 'link' || mention.form === 'argument') return true;
  return extensionOf(path) !== '' && places.endingWith(baseOf(path)).length === 1;
}

/** What the code would say if it made the file or folder, or looked for it. A program is named to be run, though. */
export function cluesTo({ path, mention }: PathName): string[] {
  if (languageOfPath(path) || mention.form === 'argument' || mention.form === 'link') return [];
  const isCommonName = extensionOf(path) === '' || isHandWritten(path);
  const end = isCommonName ? path.split('/').slice(-2).join('/') : baseOf(path);
  return /\w(?:.*\w)?/.exec(end) ?? [];
}
