// The grammar sees each `@code { … }` as the body of a class, with the markup blanked.

import { unique } from '../../model/collections.js';
import { extractor as csharp } from '../csharp/extract.js';
import { hasModifier } from '../csharp/symbols.js';
import type { Extractor } from '../language.js';
import { FILE_CLASS } from '../shared/file-class.js';
import { blank } from '../syntax/layout.js';
import { readRazor } from './markup.js';
import { razorFacts } from './scan.js';

const HEAD = 'class _{';

function asClasses(text: string): string {
  let shown = '';
  for (const { start, end } of readRazor(text).blocks) {
    // At the very start of a file, the head takes the place of the space after the brace too.
    shown += blank(text.slice(shown.length, Math.max(shown.length, start + 1 - HEAD.length))) + HEAD;
    shown += text.slice(shown.length, end + 1);
  }
  return (shown + blank(text.slice(shown.length))).slice(0, text.length);
}

export const extractor: Extractor = {
  grammar: csharp.grammar,
  prepare: ({ text }) => asClasses(text),
  repair: csharp.repair,
  extract(root, source) {
    const code = csharp.extract(root, source);
    // Their names are whatever character of the markup the head has covered.
    const wrappers = new Set(root.namedChildren.map((node) => node.field('name')?.text));
    const published = root.namedChildren
      .flatMap((node) => node.field('body')?.namedChildren ?? [])
      .filter((node) => hasModifier(node, /^public$/));
    const isPublic = (line: number) => published.some((node) => node.line <= line && line <= node.endLine);
    const members = code.symbols
      .filter(({ name, parent }) => parent !== undefined || !wrappers.has(name))
      .map((symbol) =>
        wrappers.has(symbol.parent)
          ? { ...symbol, parent: FILE_CLASS, exported: isPublic(symbol.loc.start) }
          : symbol,
      );
    const page = razorFacts(source, readRazor(source.text).pieces, members);
    return {
      ...page,
      complexity: page.complexity + code.complexity,
      nesting: code.nesting,
      errors: code.errors,
      uses: unique([...(page.uses ?? []), ...(code.uses ?? [])]),
    };
  },
};
