import type { Analysis } from '../../analyze.js';
import { type Definition, maintainedFirst } from '../../model/lookup.js';
import { qualifiedName } from '../../model/module-tree.js';
import type { SourceFile } from '../../model/source-file.js';
import type { RefsAnswer, Use } from '../answers.js';
import { counterpartsOf } from '../headers.js';
import { sortOf } from '../inner/symbols.js';
import { declarationFor, definitionsOf } from '../lookup.js';
import { constructions, isCalledUnnamed } from './implicit.js';
import { isDistinctive, lastSearch, looseSearch } from './loose.js';
import { markupUses } from './markup.js';
import { memberSearch } from './members.js';
import { mentionsOf } from './mentions.js';
import { nestedSearches } from './nested.js';
import { type Finding, openIfMentions, type Search, type Spot } from './reader.js';
import { topLevelSearch } from './top-level.js';
import { unreadFiles } from './unread.js';

/** A name that more files declare than this, such as `app` in tests, needs `file:` to be worth the parsing. */
const MOST_SEARCHED = 5;

/** One use for each line, in line order. */
function usesAt({ path, facts }: SourceFile, findings: Finding[], name: string): Use[] {
  const byLine = new Map<number, Use>();
  for (const { node, kind } of findings.sort((a, b) => a.node.start - b.node.start)) {
    const { line, text } = node;
    if (kind === 'possible' && byLine.has(line)) continue;
    const around = facts.symbols.findLast(({ loc }) => loc.start <= line && line <= loc.end);
    byLine.set(line, {
      path,
      line,
      kind,
      ...(around && { within: qualifiedName(around) }),
      ...(text !== name && { alias: text }),
    });
  }
  return [...byLine.values()];
}

async function searchesFor(analysis: Analysis, definition: Definition): Promise<Search[]> {
  const [symbol] = definition.parts;
  if (definition.file.language === 'elixir') return [(await import('./elixir.js')).elixirSearch(definition)];
  if (sortOf(symbol) === 'function') return nestedSearches(analysis, definition);
  const direct = (symbol.parent || sortOf(symbol) ? memberSearch : topLevelSearch)(analysis, definition);
  return [direct, looseSearch(analysis, definition, direct)];
}

/** In the order of the files and their lines. Of two on one line, the first that is sure stays. */
function merged(inCode: Use[], inMarkup: Use[], files: readonly SourceFile[]): Use[] {
  const order = new Map(files.map(({ path }, index) => [path, index]));
  const rank = ({ path }: Use) => order.get(path) ?? 0;
  const doubt = ({ kind }: Use) => Number(kind === 'possible');
  return [...inCode, ...inMarkup]
    .sort((a, b) => rank(a) - rank(b) || a.line - b.line || doubt(a) - doubt(b))
    .filter(({ path, line }, at, all) => all[at - 1]?.path !== path || all[at - 1]?.line !== line);
}

async function usesInCode(
  analysis: Analysis,
  definitions: [Definition, ...Definition[]],
  searches: Search[],
  files: SourceFile[],
): Promise<Use[]> {
  const [{ name }] = definitions[0].parts;
  const uses: Use[][] = [];
  for (const file of files) {
    const names = searches.flatMap((search) => search.namesIn(file));
    const open = names.length > 0 ? await openIfMentions(analysis, file, names) : undefined;
    if (!open) continue;
    const spotsOf = (word: string): Spot[] =>
      [...open.identifiers(word), ...mentionsOf(open, word).filter(() => file.language === 'ruby')].sort(
        (a, b) => a.start - b.start,
      );
    const declaring = new Set(
      definitions
        .flatMap((each) => (each.file === file ? each.parts : []))
        .map(({ loc }) => spotsOf(name).find(({ line }) => loc.start <= line && line <= loc.end)?.start),
    );
    const findings = searches.flatMap((search) => search.findIn(open));
    uses.push(
      usesAt(
        file,
        findings.filter(({ node }) => !declaring.has(node.start)),
        name,
      ),
    );
  }
  return uses.flat();
}

export async function usesOf(analysis: Analysis, definition: Definition): Promise<Use[]> {
  const definitions: [Definition, ...Definition[]] = [
    definition,
    ...counterpartsOf(analysis.files, definition),
  ];
  const searches = (await Promise.all(definitions.map((each) => searchesFor(analysis, each)))).flat();
  const files = analysis.files.toSorted(maintainedFirst);
  const inCode = await usesInCode(analysis, definitions, searches, files);
  const made = await constructions(analysis, definition, (owner) => usesOf(analysis, owner));
  const uses = merged([...inCode, ...made], await markupUses(analysis, definition, files), files);
  const isWorthMore = uses.length === 0 && !sortOf(definition.parts[0]) && isDistinctive(files, definition);
  return isWorthMore ? usesInCode(analysis, definitions, [lastSearch(definition)], files) : uses;
}

export async function answerRefs(analysis: Analysis, name: string): Promise<RefsAnswer> {
  const { matches, others } = await definitionsOf(analysis, name);
  const symbols: RefsAnswer['symbols'] = [];
  for (const definition of matches.slice(0, MOST_SEARCHED)) {
    const [symbol] = definition.parts;
    const uses = await usesOf(analysis, definition);
    const listed = new Set(uses.map(({ path }) => path));
    const unread =
      sortOf(symbol) === 'function'
        ? []
        : (await unreadFiles(analysis, definition)).filter((path) => !listed.has(path));
    const { decorators } = symbol;
    symbols.push({
      ...declarationFor(definition),
      uses,
      ...(unread.length > 0 && { unread }),
      ...(decorators && { decorators }),
      ...(isCalledUnnamed(analysis, definition) && { implicit: true }),
    });
  }
  return {
    query: 'refs',
    symbols,
    candidates: [...matches.slice(MOST_SEARCHED), ...others].map(declarationFor),
  };
}
