// Chooses the folders that get a line of the map. Every file belongs to the nearest of them above it.
import { groupBy, memoize, rankBy, sum } from '../../../model/collections.js';
import type { ModuleNode } from '../../../model/dna.js';
import { dirOf } from '../../../model/paths.js';
import { isMarker } from '../names.js';
import { SHORT_BRIEF, type View } from '../view.js';
import { type Family, fileFamilies, folderFamily } from './families.js';

export interface Area {
  path: string;
  /** Its own files and those of the folders below it that have no line, likeliest to be edited first. */
  files: ModuleNode[];
  purpose?: string;
  families: Family[];
  /** The largest folders in it that have no line, unless they are a family. */
  inner: string[];
  /** It holds a few leftovers, and nothing can be said of it. */
  isSlight: boolean;
}

interface Folder {
  path: string;
  parent?: Folder;
  children: Folder[];
  files: ModuleNode[];
  within: ModuleNode[];
  /** Of the project; 0–1. */
  share: number;
}

/** A line of the map for so many tokens of budget. Past a short brief, most of the room goes to names. */
const TOKENS_PER_AREA = { short: 75, beyond: 200 };
/** How a folder's share is made up: quiet code and hosts of small files count beside what is being worked on. */
const SHARE = { activity: 0.45, size: 0.45, files: 0.1 };
/** A reader wants the top of the tree before its depths, and a folder that explains itself before one that does not. */
const WEIGHT = { perLevel: 0.6, explained: 1.5, package: 2 };
/** A member of a family of folders has its own line only when it is a large part of the project. */
const STANDS_OUT = { files: 8, share: 0.025 };
const INNER = { most: 4, leastShare: 0.01 };
const STRAY = { files: 3, share: 0.1 };
/** Of the project's lines. */
const SLIGHT_SHARE = 0.004;
/** Up to this many packages side by side are told apart, whatever files they share. */
const FEW_PACKAGES = 16;

function folderTree({ ranked, chanceOf }: View): Folder[] {
  const sizeOf = ({ loc = 0 }: ModuleNode) => Math.sqrt(1 + loc);
  const [activity, size] = [sum(ranked, chanceOf), sum(ranked, sizeOf)];
  const folders: Folder[] = [];
  const folderAt: (path: string) => Folder = memoize((path: string) => {
    const parent = path === '' ? undefined : folderAt(dirOf(path));
    const folder: Folder = { path, parent, children: [], files: [], within: [], share: 0 };
    parent?.children.push(folder);
    folders.push(folder);
    return folder;
  });
  for (const file of ranked) {
    const home = folderAt(dirOf(file.path));
    const share =
      (SHARE.activity * chanceOf(file)) / activity +
      (SHARE.size * sizeOf(file)) / size +
      SHARE.files / ranked.length;
    home.files.push(file);
    for (let folder: Folder | undefined = home; folder; folder = folder.parent) {
      folder.within.push(file);
      folder.share += share;
    }
  }
  return folders;
}

/** The folder above, where but for a stray file it only leads here: `src/main/`, or a package around its `src/`. */
function passageTo({ parent, within, share }: Folder): Folder | undefined {
  const isAll =
    parent &&
    parent.within.length - within.length <= STRAY.files &&
    share >= parent.share * (1 - STRAY.share);
  return isAll ? parent : undefined;
}

const isPassage = ({ children }: Folder): boolean => children.some(passageTo);

const levelOf = (folder: Folder): number =>
  folder.parent ? levelOf(folder.parent) + Number(!passageTo(folder)) : 0;

function areaLimit(budget: number): number {
  const short = Math.min(budget, SHORT_BRIEF);
  return Math.ceil(short / TOKENS_PER_AREA.short + (budget - short) / TOKENS_PER_AREA.beyond);
}

/** The weightiest first. */
export function chooseAreas(view: View): Area[] {
  const { purposeAt, dna } = view;
  const packages = new Set(dna.architecture.workspaces.map(({ path }) => path));
  // What is said of a package holds for its `src/`, where that is all its code.
  const inherited = <T>(folder: Folder, read: (path: string) => T): T => {
    const above = passageTo(folder);
    return (above && inherited(above, read)) || read(folder.path);
  };
  const purposeOf = (folder: Folder) => inherited(folder, (path) => purposeAt.get(path));
  const isPackage = (folder: Folder) => inherited(folder, (path) => packages.has(path));
  const familyBelow = memoize(({ children }: Folder) =>
    children.length <= FEW_PACKAGES && children.some(isPackage) ? undefined : folderFamily(children),
  );
  const isOneOfMany = ({ parent, within, share }: Folder): boolean =>
    parent !== undefined &&
    (within.length < STANDS_OUT.files || share < STANDS_OUT.share) &&
    (familyBelow(parent) !== undefined || isOneOfMany(parent));
  // A short brief gives a folder of tools one line, however many parts it has.
  const isPartOfTools = ({ parent }: Folder): boolean =>
    view.budget <= SHORT_BRIEF &&
    parent?.parent !== undefined &&
    parent.within.every(({ category }) => category === 'tooling');
  // A folder around one file is told by that file's name on the line above.
  const isWrapper = (folder: Folder): boolean =>
    folder.within.length === 1 &&
    folder.parent?.parent !== undefined &&
    !purposeOf(folder) &&
    !isPackage(folder);
  const weightOf = (folder: Folder): number =>
    folder.share *
    WEIGHT.perLevel ** levelOf(folder) *
    (purposeOf(folder) ? WEIGHT.explained : 1) *
    (isPackage(folder) ? WEIGHT.package : 1);

  const folders = folderTree(view);
  const chosen = new Set<Folder>();
  for (const folder of rankBy(folders, weightOf)) {
    if (![isPassage, isOneOfMany, isPartOfTools, isWrapper].some((applies) => applies(folder)))
      chosen.add(folder);
    if (chosen.size === areaLimit(view.budget)) break;
  }
  const holderOf = (folder: Folder): Folder =>
    chosen.has(folder) || !folder.parent ? folder : holderOf(folder.parent);
  const holders = new Map(folders.map((folder) => [folder.path, holderOf(folder)]));
  const filesOf = groupBy(
    view.ranked.filter((file) => !isMarker(file)),
    ({ path }) => holders.get(dirOf(path)),
  );
  const linesOf = (files: ModuleNode[]) => sum(files, ({ loc = 0 }) => loc);
  const slight = linesOf(view.ranked) * SLIGHT_SHARE;
  return [...new Set([...chosen, ...holders.values()])].flatMap((folder) => {
    const files = filesOf.get(folder) ?? [];
    const purpose = isPassage(folder) ? undefined : purposeOf(folder);
    const families = [familyBelow(folder) ?? [], fileFamilies(folder.files)].flat();
    const isMute = !purpose && families.length === 0;
    const isSlight =
      isMute &&
      (files.length <= STRAY.files * folder.children.length ||
        files.every(({ symbols }) => !symbols?.length)) &&
      linesOf(files) < slight;
    const isInner = (child: Folder) =>
      child.share >= INNER.leastShare &&
      child.within.every(({ path }) => holders.get(dirOf(path)) === folder);
    const inner = rankBy(familyBelow(folder) ? [] : folder.children.filter(isInner), ({ share }) => share)
      .slice(0, INNER.most)
      .map(({ path }) => path);
    return isMute && files.length === 0
      ? []
      : { path: folder.path, files, purpose, families, inner, isSlight };
  });
}
