import type { Analysis, Sources } from '../analyze.js';
import { countTokens } from '../host/tokens.js';
import { lazy, rankBy, unique } from '../model/collections.js';
import type { SymbolFact } from '../model/facts.js';
import { maintainedFirst } from '../model/lookup.js';
import { qualifiedName } from '../model/module-tree.js';
import type { SourceFile } from '../model/source-file.js';
import type { OutlineAnswer, OutlineFile, OutlineSymbol } from './answers.js';
import { filesAt, sourceOf } from './lookup.js';
import { isOnlyListed, withVendored } from './vendored-modules.js';

function outlineSymbol(symbol: SymbolFact): OutlineSymbol {
  const { kind, exported, parent, signature, doc, loc } = symbol;
  return { name: qualifiedName(symbol), kind, lines: [loc.start, loc.end], exported, parent, signature, doc };
}

/** With the functions that lie inside others, or inside a store or a component. */
async function allSymbolsOf(analysis: Sources, file: SourceFile): Promise<SymbolFact[]> {
  const [{ openFile }, { innerSymbols }] = await Promise.all([
    import('./refs/reader.js'),
    import('./inner/symbols.js'),
  ]);
  const open = file.facts.notParsed ? undefined : await openFile(file, sourceOf(analysis, file.path));
  const inner = open ? innerSymbols(file, open.root).filter(({ isLandmark }) => isLandmark) : [];
  return [...file.facts.symbols, ...inner].sort((a, b) => a.loc.start - b.loc.start);
}

function outlineFile(
  analysis: Sources,
  { path, facts, links }: SourceFile,
  symbols = facts.symbols,
): OutlineFile {
  // A budget shows few of a large folder's files, and counting the rest would take longer than the analysis.
  const tokens = lazy(() => countTokens(sourceOf(analysis, path)));
  return {
    path,
    get tokens() {
      return tokens();
    },
    doc: facts.doc,
    notParsed: facts.notParsed,
    reexports: unique(links.filter((link) => link.kind === 'reexport').map((link) => link.to)),
    symbols: symbols.map(outlineSymbol),
  };
}

/** A whole analysis, such as the MCP server keeps, has them already. */
async function ranksOf({ files, dna }: Sources & Partial<Analysis>): Promise<Map<string, number>> {
  const { nodes } =
    dna?.dependencies ?? (await import('../layers/skeleton/dependency-graph.js')).buildDependencyGraph(files);
  return new Map(nodes.map((node) => [node.path, node.pageRank]));
}

export async function answerOutline(analysis: Sources, target: string): Promise<OutlineAnswer> {
  const asked = filesAt(analysis, target);
  const rank = asked.length > 1 ? await ranksOf(analysis) : undefined;
  const read = asked.every(isOnlyListed) ? await withVendored(analysis, asked) : asked;
  const files = rankBy(read, (file) => rank?.get(file.path) ?? 0).sort(maintainedFirst);
  // A folder's budget would not reach the nested functions, and each file's take a parse.
  const symbols = files[0] && files.length === 1 ? await allSymbolsOf(analysis, files[0]) : undefined;
  return { query: 'outline', files: files.map((file) => outlineFile(analysis, file, symbols)) };
}
