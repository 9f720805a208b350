// Most projects have a script or two that only run some commands. Those are not worth loading a grammar for.
import type { Scanner } from '../language.js';
import { firstDocLine } from '../shared/comments.js';

/** It may declare a function, or load or run another script. */
const NEEDS_GRAMMAR = /\(\s*\)|\bfunction\s|(?:^|[\s;&|{(])(?:source|\.|load)[ \t]+[^\s-]|\.(?:ba)?sh\b/;
const COMMENT = /^[ \t]*#.*/gm;
const DECISION = /^[ \t]*(?:if|elif|for|while|until)\s|;;|&&|\|\|/gm;
const HEADER = /^(?:#!.*\n)?\s*((?:#.*\n)+)/;
const FOR_TOOLS = /^#\s*(?:shellcheck|vim?:|usage:).*\n(?:# {4}.*\n)*/gim;

/** The comment below the shebang, unless it is a licence. */
export function scriptDoc(text: string): string | undefined {
  const header = HEADER.exec(text)?.[1];
  return header && !/copyright|licen[cs]e/i.test(header)
    ? firstDocLine(header.replace(FOR_TOOLS, ''))
    : undefined;
}

export const scan: Scanner = ({ text, extension }) => {
  const code = text.replace(COMMENT, '');
  const isPlain =
    text.startsWith('#!') && extension !== '.bats' && !text.includes('@dna-') && !NEEDS_GRAMMAR.test(code);
  // One that only sets variables is there to be loaded.
  if (!isPlain || !/^[ \t]*(?!(?:export|readonly|declare)\b)[\w./-]+(?:\s|$)/m.test(code)) return undefined;
  const complexity = code.match(DECISION)?.length ?? 0;
  return { symbols: [], imports: [], complexity, nesting: 0, hasMain: true, doc: scriptDoc(text) };
};
