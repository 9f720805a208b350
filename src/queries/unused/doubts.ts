// The reasons to think that a file or a declaration may be in use, though no import leads to it.
import type { Analysis } from '../../analyze.js';
import type { SymbolFact } from '../../model/facts.js';
import { baseOf, dirOf, stemOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import { nameOf } from '../../search/subjects.js';
import type { Verdict } from '../answers.js';
import { type Key, loosely, type Mentions } from './mentions.js';
import { extensionsIn, type Roots } from './roots.js';

export interface Inquiry extends Analysis {
  fileAt: ReadonlyMap<string, SourceFile>;
  roots: Roots;
  mentions: Mentions;
}

const PROSE = /\.(md|rst|txt|adoc|po)$|(^|\/)(CHANGE|NEWS|HISTORY|README|CODEOWNERS)[^/]*$/i;
const HAS_BASE = /\b(extends|implements)\b|^(<[^>]*>)?(\([^)]*\))? ?:|^< |^\(\w/;

export const medium = (reason: string): Verdict => ({ confidence: 'medium', reason });
export const low = (reason: string): Verdict => ({ confidence: 'low', reason });

export const gravest = (doubts: (Verdict | false | undefined)[]): Verdict | undefined =>
  doubts.find((doubt) => doubt && doubt.confidence === 'low') || doubts.find(Boolean) || undefined;

/** The ways in which other text would name a declaration. */
export function keysOfSymbol(file: SourceFile, symbol: SymbolFact): Key[] {
  const { name, kind, exportedAs = [] } = symbol;
  const names = [name, ...exportedAs, ...extensionsIn(file, symbol).map((each) => each.name)].filter(
    (each) => each !== 'default',
  );
  const own = lastPart(lastPart(name), '::');
  return [
    ...[own, ...names].map((each): Key => `word ${each}`),
    // Tags, associations and C#'s attributes spell a class in their own ways.
    ...(kind === 'class' ? [`loose ${loosely(own.replace(/(?<=.)Attribute$/, ''))}` as const] : []),
  ];
}

export function keysOfPath(path: string): Key[] {
  const [folder, name] = [baseOf(dirOf(path)), stemOf(path).split('.')[0] ?? ''].map(loosely);
  return [`path ${folder}/${name}`, `path ${nameOf(path) === stemOf(path) ? name : folder}`];
}

/** The same for a file, its compiled copy and its versions for other platforms. */
const moduleOf = (path: string) => path.replace(/\.[^/]*$/, '');

/** Whether the name in `other` is known to be its own, or that of a third file. */
function meansAnother({ origins, roots }: Inquiry, other: SourceFile, file: SourceFile, key: Key): boolean {
  if (key.startsWith('path '))
    return other.links.some(({ to }) => to !== file.path && keysOfPath(to).includes(key));
  if (!key.startsWith('word ')) return true;
  const name = key.slice('word '.length);
  const onlyPassesOn =
    !roots.usageOf(other).bindsModules &&
    other.facts.symbols.length === 0 &&
    other.facts.imports.every(({ kind }) => kind === 'reexport');
  if (onlyPassesOn && other.links.length > 0) return true;
  const origin = origins.ofLocal(other.path, name);
  return origin !== undefined && moduleOf(origin.path) !== moduleOf(file.path);
}

/** `isLive` says whose text counts. */
export function mentionDoubt(
  inquiry: Inquiry,
  file: SourceFile,
  keys: readonly Key[],
  isLive: (path: string) => boolean,
): Verdict | undefined {
  const { importsByPath } = inquiry.roots.usageOf(file);
  let doubt: Verdict | undefined;
  for (const key of keys) {
    for (const path of inquiry.mentions.filesWith(key)) {
      if (path === file.path || !isLive(path)) continue;
      const other = inquiry.fileAt.get(path);
      if (other && importsByPath && meansAnother(inquiry, other, file, key)) continue;
      const reason = `its name occurs in ${path}`;
      // Where a use takes an import, a bare name in code is more often a namesake.
      if (!PROSE.test(path) && !(other && importsByPath && !key.includes('/'))) return low(reason);
      doubt ??= medium(reason);
    }
  }
  return doubt;
}

export function symbolDoubt(
  { roots, mentions }: Inquiry,
  file: SourceFile,
  symbol: SymbolFact,
): Verdict | undefined {
  if (
    symbol.kind === 'class' &&
    !roots.usageOf(file).lacksReflection &&
    HAS_BASE.test(symbol.signature ?? '')
  )
    return medium('it may be found by its base type');
  const builder = roots.usageOf(file).importsByPath ? undefined : mentions.builderOf(symbol.name);
  if (builder) return medium(`${builder} puts such names together`);
  return roots.exposureOf(file) === 'importable' ? medium('other projects can import it') : undefined;
}
