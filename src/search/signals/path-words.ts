// How far the text has the words of a file's name and folders.
import { increment, memoize, sum } from '../../model/collections.js';
import { dirOf } from '../../model/paths.js';
import { rarity } from '../bm25.js';
import { type Field, type Signal, scaled } from '../field.js';
import { scan, termsIn } from '../scan.js';
import { nameOf } from '../subjects.js';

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
  const titleName = Float64Array.from(documents, ({ path }) => {
    const own = matchesIn(nameOf(path)).filter(({ inTitle }) => inTitle);
    if (own.length === 0) return 0;
    const share = own.filter(({ isPair }) => !isPair).length / scan(nameOf(path)).terms.length;
    return share ** 2 * Math.log1p(sum(own, (match) => match.rarity));
  });
  return { titleName, fileName: scaled(field, fileName), folder: scaled(field, folder) };
}
