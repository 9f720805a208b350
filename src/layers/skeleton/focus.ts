import { projectPath } from '../../host/files.js';
import { append, unique } from '../../model/collections.js';
import type { Focus } from '../../model/dna.js';
import { DnaError } from '../../model/errors.js';
import type { SymbolFact } from '../../model/facts.js';
import {
  definitionsCalled,
  filesEndingWith,
  filesWithin,
  nearPaths,
  nearSymbols,
  splitPlace,
} from '../../model/lookup.js';
import { qualifiedName } from '../../model/module-tree.js';
import { isMaintained, type SourceFile } from '../../model/source-file.js';
import { type Origins, symbolsUsedBy } from './origins.js';

export interface Target {
  file: SourceFile;
  symbol?: SymbolFact;
}

/** The first reading that finds something: a path, a symbol or `file:symbol`, then the end of a path. */
function findTargets(wanted: string, root: string, files: readonly SourceFile[]): Target[] {
  const pathOf = (text: string) => projectPath(root, text.replaceAll('\\', '/')) ?? text;
  const path = pathOf(wanted);
  const { place, name } = splitPlace(wanted);
  const among = place === undefined ? files : filesEndingWith(files, pathOf(place));
  const readings: (() => Target[])[] = [
    () => filesWithin(files, path).map((file) => ({ file })),
    () => definitionsCalled(among, name).matches.map(({ file, parts: [symbol] }) => ({ file, symbol })),
    () => filesEndingWith(files, path).map((file) => ({ file })),
  ];
  for (const reading of readings) {
    const targets = reading();
    const own = targets.filter(({ file }) => isMaintained(file));
    if (targets.length > 0) return own.length > 0 ? own : targets;
  }
  const near = [...nearSymbols(among, name), ...nearPaths(files, path)].join(', ');
  throw new DnaError(
    `Nothing to focus on: no analysed file, folder or symbol is called "${wanted}".${near && ` Did you mean ${near}?`}`,
  );
}

/** Turns the names that a user gave into files and symbols, each with the files that use it. */
export function resolveFocus(
  names: readonly string[],
  root: string,
  files: readonly SourceFile[],
  origins: Origins,
): Focus[] {
  return focusOn(
    unique(names).flatMap((wanted) => findTargets(wanted, root, files)),
    files,
    origins,
  );
}

export function focusOn(targets: readonly Target[], files: readonly SourceFile[], origins: Origins): Focus[] {
  if (targets.length === 0) return [];
  const usersOf = new Map<SymbolFact, string[]>();
  for (const file of files)
    for (const symbol of symbolsUsedBy(file, origins)) append(usersOf, symbol, file.path);
  return targets.map(({ file, symbol }) => {
    // A method is reached through its class.
    const reached = file.facts.symbols.filter(
      (each) => !symbol || each === symbol || each.name === symbol.parent,
    );
    const users = unique(reached.flatMap((each) => usersOf.get(each) ?? [])).sort();
    return { path: file.path, ...(symbol && { symbol: qualifiedName(symbol) }), users };
  });
}
