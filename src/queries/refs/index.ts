import type { Analysis } from '../../analyze.js';
import { type Definition, maintainedFirst } from '../../model/lookup.js';
import { qualifiedName } from '../../model/module-tree.js';
import type { SourceFile } from '../../model/source-file.js';
import type { RefsAnswer, Use } from '../answers.js';
import { counterpartsOf } from '../headers.js';
import { declarationFor, definitionsOf } from '../lookup.js';
import { memberSearch } from './members.js';
import { type Finding, openIfMentions } from './reader.js';
import { topLevelSearch } from './top-level.js';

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

export async function usesOf(analysis: Analysis, definition: Definition): Promise<Use[]> {
  const [{ name, parent }] = definition.parts;
  const definitions = [definition, ...counterpartsOf(analysis.files, definition)];
  const searches = definitions.map((each) => (parent ? memberSearch : topLevelSearch)(analysis, each));
  const uses: Use[][] = [];
  for (const file of analysis.files.toSorted(maintainedFirst)) {
    const names = searches.flatMap((search) => search.namesIn(file));
    const open = names.length > 0 ? await openIfMentions(analysis, file, names) : undefined;
    if (!open) continue;
    const declaring = new Set(
      definitions
        .flatMap((each) => (each.file === file ? each.parts : []))
        .map(({ loc }) => open.identifiers(name).find(({ line }) => loc.start <= line && line <= loc.end)),
    );
    const findings = searches.flatMap((search) => search.findIn(open));
    uses.push(
      usesAt(
        file,
        findings.filter(({ node }) => !declaring.has(node)),
        name,
      ),
    );
  }
  return uses.flat();
}

export async function answerRefs(analysis: Analysis, name: string): Promise<RefsAnswer> {
  const { matches, others } = definitionsOf(analysis, name);
  const symbols: RefsAnswer['symbols'] = [];
  for (const definition of matches.slice(0, MOST_SEARCHED)) {
    symbols.push({ ...declarationFor(definition), uses: await usesOf(analysis, definition) });
  }
  return {
    query: 'refs',
    symbols,
    candidates: [...matches.slice(MOST_SEARCHED), ...others].map(declarationFor),
  };
}
