import type { SyntaxNode } from '../syntax/node.js';

/** The text between a string literal's quotes; undefined for any other node. */
export function stringValue(node: SyntaxNode | undefined): string | undefined {
  if (!node?.type.includes('string')) return undefined;
  return /^[\w@$]*#*("""|'''|["'`])(.*)\1#*$/s.exec(node.text)?.[2];
}
