// The rules and notes of one config file, in the shape that the snapshot has.
import type { Note, Rule } from '../model/dna.js';
import { withoutAddresses } from '../model/text.js';
import type { ConfigFile } from './parse.js';

const tidy = (pattern: string): string => pattern.replace(/^(!?)\.?\/(?=.)/, '$1');

export function rulesOf({ path, values, lineOf }: ConfigFile): Rule[] {
  return (values.rules ?? []).flatMap(({ from = [], not_to = [], no_cycles, reason }, index) =>
    not_to.length > 0 || no_cycles
      ? {
          from: from.map(tidy),
          notTo: not_to.map(tidy),
          ...(no_cycles && { noCycles: true }),
          ...(reason && { reason: withoutAddresses(reason) }),
          path,
          line: lineOf(['rules', index]),
        }
      : [],
  );
}

export function notesOf({ path, values, lineOf }: ConfigFile): Note[] {
  return (values.notes ?? []).map((text, index) => ({
    kind: 'note',
    text: withoutAddresses(text),
    path,
    line: lineOf(['notes', index]),
  }));
}
