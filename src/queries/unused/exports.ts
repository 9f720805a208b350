// The exported declarations that nothing uses, in files that are in use.
import type { Analysis } from '../../analyze.js';
import { symbolsUsedBy } from '../../layers/skeleton/origins.js';
import { unique } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import { familyOf } from '../../model/families.js';
import { type Definition, definitionsIn } from '../../model/lookup.js';
import type { SourceFile } from '../../model/source-file.js';
import type { Verdict } from '../answers.js';
import { counterpartsOf } from '../headers.js';
import { sourceOf } from '../lookup.js';
import { gravest, type Inquiry, keysOfSymbol, low, medium, mentionDoubt, symbolDoubt } from './doubts.js';
import { isAnnotated, type Roots } from './roots.js';

/** Go's `//export` and `//go:linkname` hand a function to code that we do not read. */
const COMMENT = /^\s*(\/\/(?!export |go:linkname )|\/\*|\* |# (?! *(define|if|elif))|-- )/;
const EXPORT_LIST = /^(export (default \w+;?$|(type )?\{)|module\.exports = (\w+|\{[\w, ]*\});?$)/;
const WORD = /[\w$\u00c0-\uffff]+/g;

/** Every declaration that a file offers, also through the modules that it passes on whole. */
function offeredBy({ origins }: Analysis, path: string): SymbolFact[] {
  const modules = new Set([path]);
  const symbols: SymbolFact[] = [];
  for (const module of modules) {
    for (const origin of origins.exportsOf(module).values()) {
      if (origin.symbol) symbols.push(origin.symbol);
      else modules.add(origin.path);
    }
  }
  return symbols;
}

/** Whether the file has the name anywhere but in its declaration, a comment or a list of exports. */
function createOwnUseTest(analysis: Analysis, file: SourceFile): (definition: Definition) => boolean {
  const lines = sourceOf(analysis, file.path)
    .split('\n')
    .map((line) => (COMMENT.test(line) || EXPORT_LIST.test(line) ? '' : line));
  return ({ parts }) => {
    const names = keysOfSymbol(file, parts[0]).flatMap((key) => /^word (.+)/.exec(key)?.[1] ?? []);
    return lines.some(
      (line, index) =>
        names.some((name) => line.includes(name) && line.match(WORD)?.some((word) => word === name)) &&
        !parts.some(({ loc }) => loc.start <= index + 1 && index < loc.end),
    );
  };
}

const isC = ({ language }: SourceFile) => familyOf(language) === 'c';

/** In C a type is often used through its constants or its `typedef` alone, and a macro by a system header. */
const isJudged = (file: SourceFile, { exported, parent, kind, constant }: SymbolFact) =>
  exported && !parent && (!isC(file) || kind === 'function' || (kind === 'variable' && !constant));

/** The exports of the files in use that neither an import nor their own file uses. */
export function unimportedExports(
  analysis: Analysis,
  roots: Roots,
  reached: ReadonlySet<SourceFile>,
  isAsked: (file: SourceFile) => boolean,
): Definition[] {
  const used = new Set<SymbolFact>();
  for (const file of reached) {
    for (const symbol of symbolsUsedBy(file, analysis.origins)) used.add(symbol);
    const loaded = file.links.flatMap(({ to, kind, names }) =>
      kind === 'dynamic' && names.length === 0 ? to : [],
    );
    for (const path of roots.isOffered(file) ? [file.path, ...loaded] : loaded)
      for (const symbol of offeredBy(analysis, path)) used.add(symbol);
  }
  return [...reached]
    .filter((file) => isAsked(file) && !roots.isOffered(file))
    .flatMap((file) => {
      const annotated = new Set(
        file.facts.symbols.filter(isAnnotated).map(({ name, parent }) => parent ?? name),
      );
      const idle = definitionsIn([file], (symbol) => isJudged(file, symbol)).filter(
        ({ parts }) =>
          !parts.some((part) => used.has(part) || annotated.has(part.name) || roots.isCalled(file, part)),
      );
      if (idle.length === 0) return [];
      const usesItself = createOwnUseTest(analysis, file);
      return idle.filter((definition) => !usesItself(definition));
    });
}

/** Declaration → a file that takes its whole module as a value, and so may use it without its name. */
function takenWhole(inquiry: Inquiry): Map<SymbolFact, string> {
  const takers = new Map<string, string>();
  for (const file of inquiry.files) {
    const { importsByPath, bindsModules } = inquiry.roots.usageOf(file);
    if (!importsByPath || (bindsModules && !inquiry.mentions.reflects(file.path))) continue;
    for (const { to, kind, names } of file.links) {
      const modules = names.flatMap(({ name, as }) => {
        if (name === '*') return as === undefined ? [] : to;
        const origin = inquiry.origins.ofExport(to, name);
        return origin?.symbol ? [] : (origin?.path ?? to);
      });
      if (kind !== 'reexport') for (const module of modules) takers.set(module, file.path);
    }
  }
  return new Map(
    [...takers].flatMap(([path, taker]) => offeredBy(inquiry, path).map((symbol) => [symbol, taker])),
  );
}

/** `doubted` are the files that may be in use, and `isLive` is false of those that are not. No verdict for what is used. */
export function createExportJudge(
  inquiry: Inquiry,
  doubted: readonly SourceFile[],
  isLive: (path: string) => boolean,
): (definition: Definition) => Verdict | undefined {
  const { files, fileAt, origins, roots, mentions } = inquiry;
  const takers = takenWhole(inquiry);
  const users = new Map(
    doubted.flatMap((file) =>
      [...symbolsUsedBy(file, origins), ...offeredBy(inquiry, file.path)].map((symbol) => [
        symbol,
        file.path,
      ]),
    ),
  );
  return (definition) => {
    const {
      file,
      parts: [symbol],
    } = definition;
    const keys = keysOfSymbol(file, symbol);
    const namers = keys.flatMap((key) => mentions.filesWith(key)).filter((path) => path !== file.path);
    // An include binds no names, so in C a second file that has the name uses it, unless as its prototype.
    const twins = isC(file) && unique(namers).length === 1 ? counterpartsOf(files, definition) : [];
    const silent = twins.filter(
      (twin) => !roots.isOffered(twin.file) && !createOwnUseTest(inquiry, twin.file)(twin),
    );
    const counts = (path: string) => isLive(path) && !silent.some((twin) => twin.file.path === path);
    if (isC(file) && namers.some((path) => counts(path) && fileAt.has(path))) return undefined;
    // Nor does Python's `import *`.
    const takesAll = (path: string) =>
      fileAt
        .get(path)
        ?.links.some(
          ({ to, names }) => to === file.path && names.some(({ name, as }) => name === '*' && !as),
        );
    if (file.language === 'python' && namers.some((path) => isLive(path) && takesAll(path))) return undefined;
    const [taker, user] = [takers.get(symbol), users.get(symbol)];
    const doubt = gravest([
      user !== undefined && low(`${user} takes it, and may be unused itself`),
      mentionDoubt(inquiry, file, keys, counts),
      taker !== undefined && medium(`${taker} takes its whole module`),
      mentions.reflects(file.path) && medium('its file looks names up as it runs'),
      symbolDoubt(inquiry, file, symbol),
    ]);
    return doubt ?? { confidence: 'high', reason: 'nothing else names it' };
  };
}
