// The line on which one file takes something from another.

import type { Binding } from '../../model/facts.js';
import { stemOf } from '../../model/paths.js';
import type { Link, SourceFile } from '../../model/source-file.js';
import { sourceOf } from '../../queries/lookup.js';
import { wordPattern } from '../../queries/refs/occurrences.js';
import { openIfMentions } from '../../queries/refs/reader.js';
import type { RunContext } from '../../run/context.js';

const lastWord = (name: string): string => name.split(/::|[.\\]/).at(-1) ?? name;

function wordsOf(names: Binding[]): string[] {
  return names.flatMap(({ name, members = [] }) => (name === '*' ? members : [name])).map(lastWord);
}

/** One specifier can be imported on several lines, for different names. */
function importLine({ facts }: SourceFile, link: Link): number | undefined {
  const imports = facts.imports.filter(({ specifier }) => specifier === link.specifier);
  const wanted = new Set([stemOf(link.to), ...link.names.flatMap(({ name, as }) => [name, as ?? name])]);
  const own = imports.find(({ names }) => names.some(({ name }) => name !== '*' && wanted.has(name)));
  return (own ?? imports[0])?.line;
}

/** Facts keep no line for a use that needs no import, so the file is parsed again. */
async function useLine(run: RunContext, file: SourceFile, link: Link): Promise<number> {
  const text = sourceOf({ run }, file.path);
  for (const words of [wordsOf(link.names), [stemOf(link.to)]]) {
    const open = await openIfMentions({ run }, file, words);
    if (!open) continue;
    const nodes = words.flatMap((word) => open.identifiers(word).slice(0, 1));
    // A name in a string or a macro is no identifier.
    const starts =
      nodes.length > 0
        ? nodes.map(({ start }) => start)
        : words.map((word) => text.search(wordPattern(word)));
    return text.slice(0, Math.min(...starts.filter((start) => start >= 0))).split('\n').length;
  }
  return 1;
}

export async function lineOfLink(run: RunContext, file: SourceFile, link: Link): Promise<number> {
  return importLine(file, link) ?? useLine(run, file, link);
}
