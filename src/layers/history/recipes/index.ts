// Recipes for the snapshot: from the cache while history and the list of files stay the same, or mined afresh.
import { selection } from '../../../config/selection.js';
import { type Cache, NO_CACHE, openCache } from '../../../host/cache.js';
import { digestOf, hashContents } from '../../../host/content-hashes.js';
import { decode } from '../../../host/decode.js';
import type { FileTree } from '../../../host/file-tree.js';
import { VERSION } from '../../../host/package.js';
import { unique } from '../../../model/collections.js';
import type { CompanionFiles, Recipe } from '../../../model/dna.js';
import type { SourceFile } from '../../../model/source-file.js';
import type { HistoryContext } from '../index.js';
import type { Material } from './mine.js';
import type { Watch } from './watch.js';

/** Raise it when mining changes in what it finds or stores. */
const STORED_FORMAT = 7;
/** With fewer commits than this, most families were not added to often enough, and the layout is asked too. */
const SHORT_HISTORY = 200;
/** A longer file is data, and no list that someone keeps. */
const LIST_BYTES = 128 * 1024;
/** Each costs a look at the disk on every run. */
const MAX_HASHED = 1000;

interface Stored {
  fingerprint: string;
  /** The files whose text was read, with their hashes. */
  read: string[];
  readHashes: string;
  recipes: Recipe[];
  watch: Watch;
}

export interface Basis {
  files: readonly SourceFile[];
  past?: Material['past'];
}

async function readTexts(tree: FileTree, paths: string[]): Promise<Map<string, string>> {
  await tree.preload?.(paths);
  const texts = new Map<string, string>();
  for (const path of paths) {
    const result = tree.read(path, LIST_BYTES);
    if (result.status === 'read') texts.set(path, decode(result.bytes).text);
  }
  return texts;
}

async function mineAfresh(
  { tree, settings }: HistoryContext,
  basis: Basis & Pick<Material, 'readTexts' | 'newcomer'>,
) {
  const { mine } = await import('./mine.js');
  // A scope narrows the families, but their companions may lie anywhere.
  const paths = tree.paths.filter(await selection({ ...settings, include: [] }));
  return mine({ ...basis, paths, isSelected: await selection(settings) });
}

async function recall(context: HistoryContext, basis: Basis, cache: Cache): Promise<Stored> {
  const { tree } = context;
  const { include, exclude, ignore } = context.settings;
  const log = basis.past?.log;
  const isShort = (log?.commits.length ?? 0) < SHORT_HISTORY;
  const describe = ({ path, category, links }: SourceFile) =>
    `${path} ${category} ${isShort ? links.map(({ to }) => to) : ''}`;
  const fingerprint = digestOf(
    [log?.key, log?.mailmap, include, exclude, ignore, tree.paths, basis.files.map(describe)].join('\0'),
  );
  const hashesOf = async (paths: string[]) => [...(await hashContents(tree, paths, cache))].join();
  const known: Stored | undefined = JSON.parse(cache.get('recipes') ?? 'null');
  if (known?.fingerprint === fingerprint && known.readHashes === (await hashesOf(known.read))) return known;

  let read: string[] = [];
  let readHashes = '';
  const remember = async (paths: string[]) => {
    [read, readHashes] = [paths, await hashesOf(paths)];
    return readTexts(tree, paths);
  };
  const mined = await mineAfresh(context, { ...basis, ...(isShort && { readTexts: remember }) });
  const stored = { fingerprint, read, readHashes, ...mined };
  cache.set('recipes', JSON.stringify(stored));
  return stored;
}

/** `partners` are the files of co-change pairs that are not source. */
export async function findRecipes(
  context: HistoryContext,
  basis: Basis,
  partners: readonly string[],
): Promise<{ recipes: Recipe[]; companionFiles: CompanionFiles }> {
  const { tree, revision, useCache } = context;
  const identity = `${tree.root}\0${revision ? 'revision' : 'checkout'} recipes`;
  const cache = useCache ? openCache(identity, `${VERSION} ${STORED_FORMAT}`) : NO_CACHE;
  const { recipes, watch } = await recall(context, basis, cache);
  const hashes = await hashContents(tree, unique([...watch.edited, ...partners]).slice(0, MAX_HASHED), cache);
  cache.save();
  const files = unique([...watch.present, ...hashes.keys()])
    .sort()
    .map((path) => (hashes.has(path) ? { path, hash: hashes.get(path) } : { path }));
  return { recipes, companionFiles: { listed: watch.listed, files } };
}

/** What the layout alone says of a new file, for a family that was last added to before the commits that were read. */
export async function recipesAround(
  context: HistoryContext,
  files: readonly SourceFile[],
  newcomer: string,
): Promise<Recipe[]> {
  const mined = await mineAfresh(context, {
    files,
    newcomer,
    readTexts: (paths) => readTexts(context.tree, paths),
  });
  return mined.recipes;
}
