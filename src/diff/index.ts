import type { DnaOutput } from '../model/dna.js';
import { counted } from '../model/text.js';
import { whatIsComparable } from './comparable.js';
import { conventionChanges } from './conventions.js';
import { cycleChanges } from './cycles.js';
import { entityChanges } from './entities.js';
import { removedExports } from './exports.js';
import { changedFiles, fileChanges, unparsedFiles } from './files.js';
import { missedChanges } from './missed.js';
import { moduleChanges } from './modules.js';
import { findMoves } from './moves.js';
import { riskChanges, riskyFilesTouched } from './risk.js';
import { addedAndRemoved, type Side, type Sides, sideOf } from './side.js';
import { subcommandChanges } from './subcommands.js';
import { surroundingChanges } from './surroundings.js';
import { matchSymbols, symbolChanges } from './symbols.js';
import type { BrokenImport, DnaDiff, EndpointChange } from './types.js';

function endpointsOf(side: Side, rename: Sides['renamed']): EndpointChange[] {
  return side.dna.apiSurface
    .filter(({ kind, path }) => kind === 'endpoint' && side.files.has(path))
    .map(({ httpMethod = '', route = '', path }) => ({ method: httpMethod, route, file: rename(path) }));
}

function importsOf(side: Side, rename: Sides['renamed']): string[] {
  return side.edges.map(({ from, to }) => `${rename(from)} -> ${rename(to)}`);
}

function unresolvedIn(side: Side, rename: Sides['renamed']): BrokenImport[] {
  return side.dna.diagnostics.flatMap(({ kind, path = '', line, message }) =>
    kind === 'unresolved-import' && side.isProduction(path) ? [{ file: rename(path), line, message }] : [],
  );
}

const unmoved = (path: string): string => path;

/** What changed from one snapshot to another. */
export function computeDnaDiff(oldDna: DnaOutput, newDna: DnaOutput): DnaDiff {
  const { warnings, covers, sameScope, patterns, risk } = whatIsComparable(oldDna, newDna);
  const [before, after] = [sideOf(oldDna, covers), sideOf(newDna, covers)];
  const moves = findMoves(before, after);
  const renamed = (path: string) => moves.get(path) ?? path;
  const sides = { before, after, renamed };

  const pairs = changedFiles(sides);
  const files = fileChanges(pairs);
  const [unreadBefore, unreadAfter] = [unparsedFiles(before), unparsedFiles(after)];
  const parsed = pairs.filter(
    ({ old, now }) => !(old && now && (unreadBefore.has(old.path) || unreadAfter.has(now.path))),
  );
  if (parsed.length < pairs.length) {
    warnings.push(
      `Symbols were not compared in ${counted(pairs.length - parsed.length, 'changed file')} that could not be parsed.`,
    );
  }
  const matches = matchSymbols(parsed, sides);
  const symbols = symbolChanges(matches, sides);
  const risks = risk ? riskChanges(sides) : [];
  const riskIncreased = risks.filter(({ direction }) => direction === 'increased').length;
  const packagesOf = ({ dependencies }: DnaOutput) =>
    sameScope ? dependencies.external.map(({ name }) => name) : [];

  return {
    summary: {
      filesAdded: files.added.length,
      filesRemoved: files.removed.length,
      filesModified: files.modified.length,
      filesMoved: files.moved.length,
      symbolsAdded: symbols.added.length,
      symbolsRemoved: symbols.removed.length,
      riskIncreased,
      riskDecreased: risks.length - riskIncreased,
    },
    warnings,
    fileChanges: files,
    symbolChanges: symbols,
    removedExports: removedExports(parsed, matches, sides),
    endpointChanges: addedAndRemoved(
      endpointsOf(before, renamed),
      endpointsOf(after, unmoved),
      ({ method, route }) => `${method} ${route}`,
    ),
    ...subcommandChanges(sides),
    ...(sameScope && entityChanges(oldDna, newDna, (warning) => warnings.push(warning))),
    dependencyChanges: addedAndRemoved(importsOf(before, renamed), importsOf(after, unmoved)),
    brokenImports: addedAndRemoved(
      unresolvedIn(before, renamed),
      unresolvedIn(after, unmoved),
      ({ file, message }) => `${file} ${message}`,
    ).added,
    cycleChanges: cycleChanges(sides),
    moduleChanges: moduleChanges(sides),
    packageChanges: addedAndRemoved(packagesOf(oldDna), packagesOf(newDna)),
    ...(patterns && surroundingChanges(oldDna, newDna)),
    riskChanges: risks,
    riskyFilesTouched: riskyFilesTouched(sides, files),
    ...(sameScope && missedChanges(sides, files)),
    conventionChanges: patterns ? conventionChanges(oldDna, newDna) : [],
  };
}
