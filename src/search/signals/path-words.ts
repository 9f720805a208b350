// How far the text has the words of a file's name and folders.
import { increment, memoize, sum, unique } from '../../model/collections.js';
import { dirOf } from '../../model/paths.js';
import { rarity } from '../bm25.js';
import { type Field, type Signal, scaled } from '../field.js';
import { scan, termsIn } from '../scan.js';
import { nameOf } from '../subjects.js';

/** A word in more of the names than this, such as a prefix that all plugins have, is no part of what a file is called. */
const COMMON_IN_NAMES = { share: 0.2, least: 10 };

function titleNames({ documents, matches }: Field): Signal {
  const wordsIn = memoize(scan);
  const names = documents.map(({ path }) => wordsIn(nameOf(path)));
  const code = names.filter((_, at) => documents[at]?.kind === 'code');
  const holders = new Map<number, number>();
  for (const { terms } of code) for (const term of terms) increment(holders, term);
  const most = Math.max(COMMON_IN_NAMES.least, COMMON_IN_NAMES.share * code.length);
  const inTitle = (term: number) => matches.get(term)?.inTitle === true;
  return Float64Array.from(names, ({ terms, pairs }) => {
    if (!terms.some(inTitle)) return 0;
    const own = terms.filter((term) => (holders.get(term) ?? 0) <= most);
    const rare = sum(unique([...own, ...pairs]).filter(inTitle), (term) => matches.get(term)?.rarity ?? 0);
    return (own.filter(inTitle).length / (own.length || 1)) ** 2 * Math.log1p(rare);
  });
}

export function pathSignals(field: Field): Record<'fileName' | 'titleName' | 'folder', Signal> {
  const { documents, matches } = field;
  const matchesIn = memoize((text: string) => termsIn(text).flatMap((term) => matches.get(term) ?? []));
  const folders = documents.map(({ path }) => matchesIn(dirOf(path)));

  // A word that is common in the code can still single out a folder, and the project's own name cannot.
  const holders = new Map<object, number>();
  const code = folders.filter((_, at) => documents[at]?.kind === 'code');
  for (const own of code) for (const match of own) increment(holders, match);

  const fileName = Float64Array.from(documents, ({ path }) =>
    sum(matchesIn(nameOf(path)), ({ worth }) => worth),
  );
  const folder = Float64Array.from(folders, (own) =>
    sum(own, (match) => match.stress * rarity(holders.get(match) ?? 0, code.length + 1)),
  );
  return { titleName: titleNames(field), fileName: scaled(field, fileName), folder: scaled(field, folder) };
}
