import type { SyntaxNode } from '../../languages/syntax/node.js';
import { pathValue } from '../shared/routes.js';

/** `$name` in a path is shown as `{name}`, like any other part that is not written out. */
export const kotlinPathOf = (node: SyntaxNode): string =>
  pathValue(node).replace(/(?<!\\)\$(?:\{([\w.]+)\}|(\w+))/g, '{$1$2}');
