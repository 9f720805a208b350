// Paths that lead nowhere. The less history says of one, the plainer the miss must be.
import { baseOf, extensionOf, isWithin } from '../../model/paths.js';
import type { CheckFinding } from '../finding.js';
import { describeFate, type Fate, findingAt, type Mention } from './mention.js';
import { namesakes, type PathName, pathsIn, readings } from './path-names.js';
import { cluesTo, isHandWritten, isPlain, isSlip } from './plain-paths.js';
import type { Project } from './project.js';
import { isExample, isToldGone, mayBeImagined } from './wording.js';
import { absentWords } from './words.js';

/** A name such as `index.ts` has been deleted in many places; fewer than this may be one file that moved. */
const MOST_FORMER = 4;
/** The folder in front of `<id>/` is made with the first thing that goes there. */
const TO_FILL_IN = /<[\w -]+>|\{\w+\}/;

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
  // In prose, `adapter/provider` is two words.
  if (mention.form === 'word' && !name.isFolder && /^\w+\/\w+$/.test(path)) return 'known';
  const gone = await history.gone();
  const exact = readings(name).filter(gone.has);
  // A path that ends like one of today's is stale only if it was exact.
  if (isElsewhere && (!path.includes('/') || exact.length === 0)) return undefined;
  const former =
    exact.length > 0 || isRooted
      ? exact
      : gone.endingWith(path).filter((each) => each.endsWith(path) || path.includes('/'));
  // A bare name that many folders had is a kind of file, and not one of them.
  if (exact.length === 0 && !path.includes('/') && former.length >= MOST_FORMER) return 'known';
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

function hint(path: string, sameName: readonly string[]): string {
  return sameName.length === 1 ? `; the only ${baseOf(path)} is ${sameName[0]}` : '';
}

export async function missingPaths(mentions: Mention[], project: Project): Promise<CheckFinding[]> {
  const { places, run, history } = project;
  const isConclusive = await history?.isConclusive();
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
    // An example may outlive its file, but it should follow one that has moved.
    const isPattern =
      mention.form !== 'link' && (isExample({ ...mention, lead: '' }) || TO_FILL_IN.test(mention.text));
    if (fate === 'known' || (fate && !fate.movedTo && isPattern)) continue;
    if (fate || (!isElsewhere && isPlain(name, places))) missing.push({ name, fate });
  }
  // A folder that was committed by mistake is still made by the code that names it.
  const mayBeMade = ({ path, isFolder }: PathName, { movedTo }: Fate) =>
    isFolder && !movedTo && path.includes('/');
  const clueTo = ({ name, fate }: (typeof missing)[number]) =>
    !fate || mayBeMade(name, fate) ? cluesTo(name) : [];
  const unnamed = await absentWords(run, missing.flatMap(clueTo));
  return missing
    .filter(({ name, fate }) => fate || !isConclusive || isSlip(name, places))
    .filter((each) => clueTo(each).every((clue) => unnamed.has(clue)))
    .map(({ name: { mention, path, isFolder }, fate }) => {
      const subject = isFolder ? `${path}/` : path;
      const message = `${subject} does not exist${fate ? describeFate(fate, 'moved') : hint(path, run.tree.named(baseOf(path)))}`;
      return findingAt(mention, 'missing-path', subject, message, fate);
    });
}
