import { isNotable } from '../../diff/risk.js';
import type { AddedAndRemoved, DnaDiff, SymbolChange } from '../../diff/types.js';
import { counted, formatNumber } from '../../model/text.js';
import { type Block, foldedList, layOut, named, openList, paragraphs } from './blocks.js';
import { entityBlock } from './entities.js';
import { missedBlocks } from './missed.js';
import { modulePicture } from './module-picture.js';
import * as rows from './rows.js';

const NO_CHANGES = 'No structural changes.';
const UNCHANGED = { added: [], removed: [] };

const marked = (mark: string, lines: string[]): string[] => lines.map((line) => `${mark} ${line}`);

function bothWays<T>({ added, removed }: AddedAndRemoved<T>, row: (item: T) => string): string[] {
  return [...marked('added', added.map(row)), ...marked('removed', removed.map(row))];
}

/** "3 files modified, 1 added", or nothing. */
function tally(noun: string, counts: Record<string, number>): string[] {
  const parts = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([verb, count], index) => `${index === 0 ? counted(count, noun) : formatNumber(count)} ${verb}`);
  return parts.length > 0 ? [parts.join(', ')] : [];
}

function overview({ summary, symbolChanges, dependencyChanges }: DnaDiff): string[] {
  const {
    filesModified: modified,
    filesAdded,
    filesRemoved,
    filesMoved,
    symbolsAdded,
    symbolsRemoved,
  } = summary;
  const parts = [
    ...tally('file', { modified, added: filesAdded, removed: filesRemoved, moved: filesMoved }),
    ...tally('symbol', { added: symbolsAdded, removed: symbolsRemoved, moved: symbolChanges.moved.length }),
    ...tally('import', { added: dependencyChanges.added.length, removed: dependencyChanges.removed.length }),
  ];
  return parts.length > 0 ? [`${parts.join('; ')}.`] : [];
}

/** What can break something, then what a reviewer should know. */
function findings(diff: DnaDiff): Block[] {
  const { cycleChanges, endpointChanges, subcommandChanges = UNCHANGED, symbolChanges } = diff;
  return [
    openList('Removed exports', diff.removedExports.map(rows.removedExportRow)),
    openList('Removed endpoints', endpointChanges.removed.map(rows.endpointRow)),
    openList('Removed subcommands', subcommandChanges.removed.map(rows.subcommandRow)),
    openList('New cycles', cycleChanges.added.map(rows.newCycleRow)),
    openList('Broken imports', diff.brokenImports.map(rows.brokenImportRow)),
    entityBlock(diff),
    ...missedBlocks(diff),
    openList('Risky files touched', diff.riskyFilesTouched.map(rows.riskyFileRow)),
    openList(
      'Changed signatures',
      symbolChanges.changed.filter((each) => each.exported).map(rows.signatureRow),
    ),
    openList('New endpoints', endpointChanges.added.map(rows.endpointRow)),
    openList('New subcommands', subcommandChanges.added.map(rows.subcommandRow)),
    openList('Environment variables', bothWays(diff.envVarChanges ?? UNCHANGED, rows.envVarRow)),
    openList('Services', bothWays(diff.serviceChanges ?? UNCHANGED, named)),
    modulePicture(diff.moduleChanges),
    openList('Broken cycles', cycleChanges.removed.map(rows.brokenCycleRow)),
    openList('External packages', bothWays(diff.packageChanges, named)),
    openList('Frameworks and conventions', diff.conventionChanges.map(rows.sentence)),
    openList('Risk movements', diff.riskChanges.filter(isNotable).map(rows.riskChangeRow)),
  ];
}

function details({ fileChanges, symbolChanges, dependencyChanges }: DnaDiff): Block[] {
  const inFile = ({ file }: SymbolChange) => named(file);
  return [
    foldedList('Files', [
      ...bothWays(fileChanges, named),
      ...marked('moved', fileChanges.moved.map(rows.moveRow)),
      ...marked('modified', fileChanges.modified.map(named)),
    ]),
    foldedList('Symbols, by file', [
      ...marked('removed from', rows.symbolRows(symbolChanges.removed, inFile)),
      ...marked('added to', rows.symbolRows(symbolChanges.added, inFile)),
      ...rows.symbolRows(
        symbolChanges.moved,
        ({ from, file }) => `moved from ${named(from)} to ${named(file)}`,
      ),
    ]),
    foldedList(
      'Internal signatures',
      symbolChanges.changed.filter((each) => !each.exported).map(rows.signatureRow),
    ),
    foldedList('Imports', bothWays(dependencyChanges, named)),
  ];
}

/** A report in Markdown that fits a pull-request comment. */
export function formatDnaDiff(diff: DnaDiff): string {
  const warnings = paragraphs(...diff.warnings.map((warning) => `> **Warning:** ${rows.sentence(warning)}`));
  const [first, last] = [findings(diff), details(diff)];
  const isEmpty = (blocks: Block[]) => blocks.every((block) => block(0).length === 0);
  if (isEmpty(first) && isEmpty(last)) return layOut([paragraphs(NO_CHANGES), warnings]);
  const divider = isEmpty(first) || isEmpty(last) ? [] : ['### Details'];
  return layOut([
    paragraphs('## DNA diff', ...overview(diff)),
    warnings,
    ...first,
    paragraphs(...divider),
    ...last,
  ]);
}
