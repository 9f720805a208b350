import type { FindAnswer, FoundFile, Hit } from '../../queries/answers.js';
import { deal, docComment, indented, lineRange, type View } from './view.js';

/** JSON names this many files before it says more of any. */
const FIRST_FILES = 10;
/** So near the start of a symbol, a line needs no pointing at. */
const GLANCE_LINES = 5;

function hitLine({ path, name, kind, line, doc }: Hit): string {
  return `${name ? `${path}:${line} ${kind} ${name}` : path}${docComment(doc)}`;
}

function detailLines({ path, symbols, lines, test, changesWith }: FoundFile): string[] {
  const left = new Set(lines);
  const declared = symbols.map(({ name, kind, lines: range }) => {
    const best = [...left].find((line) => range[0] <= line && line <= range[1]);
    left.delete(best ?? 0);
    return `${lineRange(range)} ${kind} ${name}${best && best - range[0] > GLANCE_LINES ? `, see ${best}` : ''}`;
  });
  return indented([
    ...declared,
    ...(left.size > 0 ? [`see line ${[...left].join(', ')}`] : []),
    ...(test ? [`test: ${test === path ? 'in the file' : test}`] : []),
    ...(changesWith.length > 0 ? [`changes with: ${changesWith.join(', ')}`] : []),
  ]);
}

/** The files that are worth opening, then the details of each. */
function textView(files: FoundFile[]): View {
  const isTestAbove = (path: string, rank: number) => files.slice(0, rank).some(({ test }) => test === path);
  const shown = files.filter(
    ({ path, confidence }, rank) =>
      confidence === 'high' || (confidence === 'medium' && !isTestAbove(path, rank)),
  );
  const doubt = shown.some(({ confidence }) => confidence === 'high') ? [] : ['No sure match. The nearest:'];
  return {
    pieces: 2 * shown.length,
    first(count) {
      const named = shown.slice(0, count);
      const detailed = Math.max(0, count - shown.length);
      return {
        data: {},
        omitted: { files: shown.length - named.length, details: named.length - detailed },
        lines: () => [
          ...doubt,
          ...named.flatMap((file, rank) => [
            `${file.path}: ${file.reason}`,
            ...(rank < detailed ? detailLines(file) : []),
          ]),
        ],
      };
    },
  };
}

/** The paths of the first files; then their details and the hits in turn; then the other files. */
function dataView({ query, files = [], hits }: FindAnswer): View {
  const paths = Math.min(files.length, FIRST_FILES);
  const firstHits = Math.min(hits.length, 2 * FIRST_FILES);
  return {
    pieces: paths + files.length + hits.length,
    first(count) {
      const [details = 0, someHits = 0] = deal(count - paths, [paths, firstHits]);
      const [moreFiles = 0, moreHits = 0] = deal(count - 2 * paths - firstHits, [
        files.length - paths,
        hits.length - firstHits,
      ]);
      const named = files.slice(0, Math.min(count, paths) + moreFiles);
      const detailed = details + moreFiles;
      const kept = hits.slice(0, someHits + moreHits);
      return {
        data: {
          query,
          files: named.map((file, rank) => (rank < detailed ? file : { path: file.path })),
          hits: kept,
        },
        omitted: {
          files: files.length - named.length,
          details: named.length - detailed,
          hits: hits.length - kept.length,
        },
        lines: () => kept.map(hitLine),
      };
    },
  };
}

/** An answer that a program made of hits alone is shown as those. */
export function findView(answer: FindAnswer, format: 'text' | 'json'): View {
  return format === 'text' && answer.files?.length ? textView(answer.files) : dataView(answer);
}
