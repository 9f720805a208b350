// Marks are the tags of components: `<x-alert` and `<livewire:cart`.
import type { Markup, Piece } from '../language.js';
import { closerOf, markAt, nextOrEnd, pieceOf, SCRIPT } from '../markup/pieces.js';

const OPENER =
  /\{\{--|@\{\{|@verbatim\b|\{\{|\{!!|<\?(?:php|=)|(?<![\w@])@\w+ *\(|@php\b|<(?:x-|livewire:)[\w.:-]+|(?<=\s):[\w-]+="/g;
const TEXT_UNTIL: Record<string, string> = { '{{--': '--}}', '@{{': '}}', '@verbatim': '@endverbatim' };
const CODE_UNTIL: Record<string, string> = {
  '{{': '}}',
  '{!!': '!!}',
  '<?php': '?>',
  '<?=': '?>',
  '@php': '@endphp',
};

export const markup: Markup = (text) => {
  const pieces: Piece[] = [];
  const openers = new RegExp(OPENER);
  let component = 0;
  for (let token = openers.exec(text); token; token = openers.exec(text)) {
    const { 0: word, index } = token;
    const from = index + word.length;
    const skipped = TEXT_UNTIL[word];
    if (skipped) openers.lastIndex = nextOrEnd(text, skipped, from);
    else if (/^<\w/.test(word)) {
      pieces.push(markAt(index, word));
      component = index;
      // On any other element, `:name` is Alpine's or Vue's.
    } else if (!word.startsWith(':') || (pieces.length > 0 && text.lastIndexOf('<', index) === component)) {
      const end = word.endsWith('(')
        ? closerOf(text, from - 1)
        : nextOrEnd(text, CODE_UNTIL[word] ?? '"', from);
      // A directive keeps its name, which tells what its strings are.
      pieces.push(pieceOf(text, word.endsWith('(') ? index : from, end, SCRIPT));
      openers.lastIndex = end + 1;
    }
  }
  return pieces;
};
