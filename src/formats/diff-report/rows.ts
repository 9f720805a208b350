// One line of the report for each kind of change.
import type {
  BrokenImport,
  CycleChange,
  EndpointChange,
  EnvVarChange,
  FileMove,
  RemovedExport,
  RiskChange,
  RiskyFile,
  SignatureChange,
  SubcommandChange,
  SymbolChange,
} from '../../diff/types.js';
import { groupBy } from '../../model/collections.js';
import { qualifiedName } from '../../model/module-tree.js';
import { clip, counted, round } from '../../model/text.js';
import { prose } from '../escape.js';
import { named } from './blocks.js';

const NAMES_IN_A_ROW = 8;
/** Of a long signature, this much is shown ahead of the first difference. */
const SIGNATURE_LEAD = 60;
const LONGEST_SENTENCE = 600;

export const sentence = (text: string): string => prose(clip(text, LONGEST_SENTENCE));

function some(names: string[], separator = ', '): string {
  const rest = names.length > NAMES_IN_A_ROW ? [`${names.length - NAMES_IN_A_ROW} more`] : [];
  return [...names.slice(0, NAMES_IN_A_ROW).map(named), ...rest].join(separator);
}

export function removedExportRow({ name, file, public: isPublic, uses, movedTo }: RemovedExport): string {
  const facts = [
    ...(isPublic ? ['**public API**'] : []),
    ...(uses > 0 ? [`was used by ${counted(uses, 'file')}`] : []),
    ...(movedTo ? [`now in ${named(movedTo)}`] : []),
  ];
  return `${named(name)} from ${named(file)}${facts.length > 0 ? `: ${facts.join(', ')}` : ''}`;
}

function loopOf({ loop }: CycleChange): string {
  return some([...loop, ...loop.slice(0, 1)], ' → ');
}

export function newCycleRow(cycle: CycleChange): string {
  const { files, changed, loop } = cycle;
  const size = counted(files.length, 'file');
  if (changed.length < files.length)
    return `${some(changed)} joined a cycle, now of ${size}: ${loopOf(cycle)}`;
  return loopOf(cycle) + (loop.length < files.length ? ` (one loop among ${size})` : '');
}

export function brokenCycleRow(cycle: CycleChange): string {
  const { files, changed } = cycle;
  return changed.length < files.length
    ? `${some(changed)} left a cycle of ${files.length} files`
    : loopOf(cycle);
}

export function brokenImportRow({ file, line, message }: BrokenImport): string {
  return `${named(line ? `${file}:${line}` : file)}: ${named(message)}`;
}

export function riskyFileRow({ file, score, reasons }: RiskyFile): string {
  return `${named(file)}, risk ${round(score, 0)}${reasons.length > 0 ? `: ${sentence(reasons.join('; '))}` : ''}`;
}

export function riskChangeRow({ file, oldScore, newScore }: RiskChange): string {
  return `${named(file)}: ${oldScore} → ${newScore} (${newScore > oldScore ? '+' : ''}${round(newScore - oldScore)})`;
}

export function signatureRow(change: SignatureChange): string {
  const { before, after, file } = change;
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const start = before.lastIndexOf(' ', same - SIGNATURE_LEAD) + 1;
  const shown = (text: string) =>
    text === '' ? 'none' : named(same > 2 * SIGNATURE_LEAD && start > 0 ? `…${text.slice(start)}` : text);
  return `${named(qualifiedName(change))} in ${named(file)}\n  - was ${shown(before)}\n  - now ${shown(after)}`;
}

export function endpointRow({ method, route, file }: EndpointChange): string {
  return `${named(`${method} ${route}`)} in ${named(file)}`;
}

export function subcommandRow({ name, program, file }: SubcommandChange): string {
  return `${named(program ? `${program} ${name}` : name)} in ${named(file)}`;
}

export function envVarRow({ name, hasDefault, file, isListed }: EnvVarChange): string {
  return `${named(name)} in ${named(file)}, with ${hasDefault ? 'a' : 'no'} default${isListed ? '' : ', in no example file'}`;
}

export function moveRow({ from, to, edited }: FileMove): string {
  return `${named(from)} → ${named(to)}${edited ? ', edited' : ''}`;
}

/** One row for each place. Members of a type that is itself in the row go without saying. */
export function symbolRows<T extends SymbolChange>(symbols: T[], placeOf: (symbol: T) => string): string[] {
  return Array.from(groupBy(symbols, placeOf), ([place, own]) => {
    const names = new Set(own.map(qualifiedName));
    return `${place}: ${some(own.filter(({ parent = '' }) => !names.has(parent)).map(qualifiedName))}`;
  });
}
