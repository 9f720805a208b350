import { groupBy, increment, memoize, mostFirst } from '../../../model/collections.js';
import type { FileCategory, Unparsed } from '../../../model/dna.js';
import { ancestorsOf, dirOf, withAncestors } from '../../../model/paths.js';
import { isTemplate } from '../../../model/templates.js';
import { formatNumber } from '../../../model/text.js';
import { prose } from '../../escape.js';
import { folderMap } from '../map/folders.js';
import { folderName } from '../names.js';
import { type Block, inline } from '../section.js';
import type { View } from '../view.js';
import { focusBlocks } from './focus.js';

const CATEGORY_LABELS: Partial<Record<FileCategory | 'template', string>> = {
  template: 'templates',
  test: 'tests',
  fixture: 'fixtures',
  benchmark: 'benchmarks',
  example: 'examples',
};
const FOLDERS_PER_CATEGORY = 2;
/** A stray script or page is not worth a mention: it takes this many files, and this share of those mapped. */
const LEAST_UNPARSED = { files: 3, share: 0.03 };

function counts(label: string, files: number, places: string[]): string {
  const shown = [
    ...places.slice(0, FOLDERS_PER_CATEGORY),
    ...(places.length > FOLDERS_PER_CATEGORY ? ['…'] : []),
  ];
  return `${label} ${formatNumber(files)} (${shown.join(', ')})`;
}

function unparsedFiles({ dna, ranked }: View): Block {
  const least = Math.max(Math.min(LEAST_UNPARSED.files, ranked.length), ranked.length * LEAST_UNPARSED.share);
  const kinds = (dna.metadata.unparsed ?? []).filter(({ files }) => files >= least);
  const show = ({ language, files, folders }: Unparsed) =>
    counts(prose(language), files, folders.map(folderName));
  return inline('Not parsed:', kinds, show, { essential: 2, useful: 4 });
}

/** One line for everything that is not the project's own code, and where it is. */
function otherFiles({ files, ranked }: View): Block {
  const mapped = new Set(ranked);
  const holdsCode = withAncestors(ranked.map((file) => dirOf(file.path)));
  const homeOf = memoize((folder: string) =>
    ancestorsOf(`${folder}/`).findLast((each) => !holdsCode.has(each)),
  );
  const groups = [
    ...groupBy(
      files.filter((file) => !mapped.has(file)),
      (file) =>
        file.category === 'production' && isTemplate(file) ? 'template' : (file.category ?? 'production'),
    ),
  ];
  const show = ([category, own]: (typeof groups)[number]): string => {
    const homes = new Map<string, number>();
    for (const file of own) increment(homes, homeOf(dirOf(file.path)) ?? '');
    const places = mostFirst(homes).map(([home]) => (home === '' ? 'beside the code' : folderName(home)));
    return counts(CATEGORY_LABELS[category] ?? category, own.length, places);
  };
  groups.sort((a, b) => b[1].length - a[1].length);
  return inline('Not mapped:', groups, memoize(show), { essential: 1 });
}

export function moduleMap(view: View): Block[] {
  return [...focusBlocks(view), folderMap(view), unparsedFiles(view), otherFiles(view)];
}
