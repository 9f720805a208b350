import { ECOSYSTEMS } from '../../../ecosystems/registry.js';
import type { Command, Formatter } from '../../../model/dna.js';

/** A formatter may be installed for the samples in the docs alone, and would rewrite code that another keeps. */
export function withoutRivalFormatters(commands: Command[], used: readonly Formatter[]): Command[] {
  const isUsed = ({ name }: { name: string }) => used.some((each) => each.name === name);
  const rivals = ECOSYSTEMS.flatMap(({ formatters = [] }) =>
    formatters.some((tool) => isUsed(tool) && !tool.complements)
      ? formatters.filter((tool) => !isUsed(tool))
      : [],
  );
  const stricter = new Map(
    ECOSYSTEMS.flatMap(({ formatters = [] }) => formatters.filter(isUsed)).flatMap(({ replaces }) =>
      replaces ? [replaces] : [],
    ),
  );
  return commands
    .map((each) => ({ ...each, command: stricter.get(each.command) ?? each.command }))
    .filter(
      ({ purpose, command }) => purpose !== 'format' || !rivals.some(({ runs }) => runs?.test(command)),
    );
}
