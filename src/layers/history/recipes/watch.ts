// Which files besides the analysed source a snapshot records, for a later diff to hold against the recipes.
import { unique } from '../../../model/collections.js';
import { isListed, listingOf } from '../../../model/recipes/listing.js';
import { fitsStep, isFixed } from '../../../model/recipes/pattern.js';

export interface Watch {
  listed: string[];
  /** The files in those listings. */
  present: string[];
  /** Those that recipes edit, of which the content matters too. */
  edited: string[];
}

/** A pattern or path, with what is done to it. */
export interface Watched {
  action: string;
  text: string;
}

export function watchOf(watched: readonly Watched[], others: readonly string[]): Watch {
  const patterns = watched.filter(({ text }) => !isFixed(text));
  // Listing the whole tree would bring in stray files, such as the snapshot itself.
  const listed = new Set(patterns.map(({ text }) => listingOf(text)).filter((listing) => listing !== '*'));
  const present = listed.size > 0 ? others.filter((path) => isListed(listed, path)) : [];
  const fixed = new Set(watched.map(({ text }) => text));
  const globs = unique(
    patterns.filter(({ action }) => action === 'edit').map(({ text }) => text.replace(/<[^>]*>/g, '*')),
  );
  const isEdited = (path: string) =>
    globs.some((glob) => path.startsWith(glob.slice(0, glob.indexOf('*'))) && fitsStep(glob, path));
  return {
    listed: [...listed].sort(),
    present,
    edited: unique([...others.filter((path) => fixed.has(path)), ...present.filter(isEdited)]),
  };
}
