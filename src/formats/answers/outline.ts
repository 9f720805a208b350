import { declarationOf } from '../../model/module-tree.js';
import { clip, counted } from '../../model/text.js';
import type { OutlineAnswer, OutlineFile, OutlineSymbol } from '../../queries/answers.js';
import { docComment, indented, lineRange, type View } from './view.js';

/** Past this a signature is mostly type machinery, and `show` is the way to read it. */
const LONGEST_SIGNATURE = 100;
/** In a large folder this many files get their exports before the rest are named. */
const LEADING_FILES = 30;

/** Exported declarations, then their public members, then the private ones. */
const tierOf = ({ exported, parent }: OutlineSymbol) => (exported ? Number(parent !== undefined) : 2);
const hasDetail = ({ signature, doc }: OutlineSymbol) => signature !== undefined || doc !== undefined;

/** A piece names a file or a symbol; a symbol's second piece adds its signature and doc. */
function piecesOf(files: OutlineFile[]): (OutlineFile | OutlineSymbol)[] {
  const tier = (among: OutlineFile[], level: number) =>
    among.flatMap((file) => file.symbols.filter((symbol) => tierOf(symbol) === level));
  const [leading, rest] = [files.slice(0, LEADING_FILES), files.slice(LEADING_FILES)];
  const [exported, members, hidden] = [tier(files, 0), tier(files, 1), tier(files, 2)];
  const details = (symbols: OutlineSymbol[]) => symbols.filter(hasDetail);
  if (files.length === 1)
    return [files, exported, members, hidden, details([...exported, ...members, ...hidden])].flat();
  const named = [leading, rest].flatMap((group) => group.flatMap((file) => [file, ...tier([file], 0)]));
  return [named, details(exported), members, details(members), hidden, details(hidden)].flat();
}

function symbolLine(
  { name, kind, parent, signature, doc, lines, exported }: OutlineSymbol,
  owners: Set<string>,
): string {
  const isNested = parent !== undefined && owners.has(parent);
  const label = isNested ? name.slice(parent.length + 1) : name;
  const keyword = kind === 'function' || kind === 'method' || kind === 'variable' ? '' : `${kind} `;
  const declaration = declarationOf(label, signature && clip(signature, LONGEST_SIGNATURE));
  // One space, since a second costs a token on every member's line.
  return `${isNested ? ' '.repeat(parent.split('.').length) : ''}${lineRange(lines)} ${exported ? '' : '-'}${keyword}${declaration}${docComment(doc)}`;
}

function fileLines({ path, tokens, doc, notParsed, reexports, symbols }: OutlineFile): string[] {
  const owners = new Set<string>();
  const lines = symbols.map((symbol) => {
    if (!symbol.parent) owners.clear();
    owners.add(symbol.name);
    return symbolLine(symbol, owners);
  });
  return [
    `${path} (${counted(tokens, 'token')})${docComment(doc)}`,
    ...indented(notParsed ? [`not parsed: ${notParsed}`] : []),
    ...lines,
    ...reexports.map((source) => `re-exports ${source}`),
  ];
}

export function outlineView({ query, files }: OutlineAnswer): View {
  const pieces = piecesOf(files);
  const reexports = files.flatMap((file) => file.reexports.map((source) => ({ file, source })));
  const symbols = files.flatMap((file) => file.symbols);
  return {
    pieces: pieces.length + reexports.length,
    first(count) {
      const named = new Set<OutlineFile | OutlineSymbol>();
      const detailed = new Set<OutlineFile | OutlineSymbol>();
      for (const piece of pieces.slice(0, count)) (named.has(piece) ? detailed : named).add(piece);
      const passedOn = reexports.slice(0, Math.max(0, count - pieces.length));
      const kept = files
        .filter((file) => named.has(file))
        .map((file) => ({
          ...file,
          reexports: passedOn.filter((each) => each.file === file).map(({ source }) => source),
          symbols: file.symbols
            .filter((symbol) => named.has(symbol))
            .map((symbol) =>
              detailed.has(symbol) ? symbol : { ...symbol, signature: undefined, doc: undefined },
            ),
        }));
      const shown = symbols.filter((symbol) => named.has(symbol));
      return {
        data: { query, files: kept },
        omitted: {
          files: files.length - kept.length,
          symbols: symbols.length - shown.length,
          signatures: shown.filter(hasDetail).length - detailed.size,
          reexports: reexports.length - passedOn.length,
        },
        lines: () => kept.flatMap(fileLines),
      };
    },
  };
}
