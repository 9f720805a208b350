// From a query's argument to files and declarations, or to the reason why there are none.
import type { Sources } from '../analyze.js';
import { decode } from '../host/decode.js';
import { projectPath } from '../host/files.js';
import { DnaError } from '../model/errors.js';
import type { SymbolFact } from '../model/facts.js';
import { familyOf } from '../model/families.js';
import { LIMITS } from '../model/limits.js';
import {
  type Definition,
  definitionsCalled,
  definitionsIn,
  filesEndingWith,
  filesWithin,
  nearPaths,
  nearSymbols,
  splitPlace,
} from '../model/lookup.js';
import { qualifiedName } from '../model/module-tree.js';
import type { SourceFile } from '../model/source-file.js';
import type { Declaration } from './answers.js';
import { definitionsByFullName } from './full-names.js';
import { withoutPrototypes } from './headers.js';
import { NoMatchError } from './no-match.js';
import { propertyBehind } from './refs/accessors.js';
import { withVendored } from './vendored-modules.js';

interface Definitions {
  matches: Definition[];
  /** Members that go by the name of a top-level match. */
  others: Definition[];
}

export function sourceOf({ run }: Pick<Sources, 'run'>, path: string): string {
  const result = run.tree.read(path, LIMITS.documentBytes);
  if (result.status === 'read') return decode(result.bytes).text;
  return result.status === 'too-large' ? decode(result.head).text : '';
}

/** The file, the files in the folder, or the only file whose path ends that way. */
export function filesAt({ files, run }: Sources, target: string): SourceFile[] {
  const { root } = run.tree;
  const path = projectPath(root, run.tree.has(target) ? target : target.replaceAll('\\', '/'));
  if (path === undefined) throw new DnaError(`The path ${target} lies outside ${root}. Give one inside it.`);
  const within = filesWithin(files, path);
  if (within.length > 0) return within;
  if (run.tree.has(path)) throw new NoMatchError(`${path} is not among the analysed source files.`);
  const ending = filesEndingWith(files, path);
  if (ending.length === 1) return ending;
  throw ending.length > 0
    ? new NoMatchError(`${ending.length} files are called ${target}.`, nearPaths(ending, path))
    : new NoMatchError(`No source file is at ${target}.`, nearPaths(files, path));
}

export function declarationFor({ file, parts }: Definition): Declaration {
  const [first] = parts;
  const lines: Declaration['lines'] = [first.loc.start, (parts.at(-1) ?? first).loc.end];
  return { path: file.path, name: qualifiedName(first), kind: first.kind, lines };
}

/** What the files import or pass on under a name that no declaration has. */
function aliasedIn({ files: all, origins }: Sources, files: SourceFile[], name: string): Definition[] {
  const meant = new Set(files.map((file) => origins.ofLocal(file.path, name)?.symbol));
  return definitionsIn(all, (symbol) => meant.has(symbol));
}

function declaredIn(analysis: Sources, files: SourceFile[], name: string): Definitions {
  const { matches, others } = definitionsCalled(files, name);
  let found = matches.length > 0 ? matches : aliasedIn(analysis, files, name);
  if (found.length === 0) found = definitionsByFullName(files, name);
  return { matches: withoutPrototypes(found), others: withoutPrototypes(others) };
}

/** As `const { add } = useCart()` only takes what a store declares. */
const mayBeTaken = ({ kind, exported, constant }: SymbolFact) =>
  kind === 'variable' && !exported && !constant;

/** No function inside another could be meant instead. */
export const isConclusive = ({ parts: [symbol] }: Definition, name: string): boolean =>
  symbol.name !== name || (!symbol.parent && !mayBeTaken(symbol));

/** Lua writes a method as `Picker:find`, where any other language would mean a file. */
const isLuaMethod = ({ files }: Sources, text: string) =>
  files.some(
    ({ language, facts }) =>
      language === 'lua' && facts.symbols.some(({ name, parent }) => text === `${parent}:${name}`),
  );

/** Takes a symbol's name, alone or after `file:`. `matches` is never empty. */
export async function definitionsOf(analysis: Sources, text: string): Promise<Definitions> {
  // Pytest writes `file.py::name`.
  const { place, name } = splitPlace(
    isLuaMethod(analysis, text) ? text.replace(':', '.') : text.replace(/\.py::/, '.py:'),
  );
  const files = place === undefined ? analysis.files : filesAt(analysis, place);
  const { matches, others } = declaredIn(analysis, files, name);
  if (matches.some((match) => isConclusive(match, name))) return { matches, others };
  const { innerDefinitions, innerNamesakes } = await import('./inner/lookup.js');
  if (matches.length > 0) {
    const namesakes = await innerNamesakes(analysis, files, name);
    const kept = namesakes.length > 0 ? matches.filter(({ parts: [symbol] }) => symbol.parent) : matches;
    return {
      matches: [...kept, ...namesakes],
      others: [...others, ...matches.filter((each) => !kept.includes(each))],
    };
  }

  const inner = await innerDefinitions(analysis, files, name);
  if (inner.length > 0) return { matches: inner, others: [] };
  const property = propertyBehind(name);
  if (property) {
    const hosts = files.filter(
      ({ language }) => familyOf(language) === (name.endsWith('=') ? 'ruby' : 'jvm'),
    );
    const known = declaredIn(analysis, hosts, property).matches;
    const behind = known.length > 0 ? known : await innerDefinitions(analysis, hosts, property);
    if (behind.length > 0) return { matches: behind, others: [] };
  }
  const vendored = declaredIn(analysis, await withVendored(analysis, files, name.split('.').at(-1)), name);
  if (vendored.matches.length > 0) return vendored;
  throw new NoMatchError(
    `No symbol is called ${name}${place ? ` in ${place}` : ''}.`,
    nearSymbols(files, name),
  );
}
