import type { SyntaxNode } from './node.js';

/**
 * Shares work on a tree between its extractor and the frameworks that read it next. Only the latest tree is
 * remembered: a WeakMap would keep each one alive until a full collection.
 */
export function perTree<T>(compute: (root: SyntaxNode) => T): (root: SyntaxNode) => T {
  let latest: { root: SyntaxNode; value: T } | undefined;
  return (root) => {
    if (latest?.root !== root) latest = { root, value: compute(root) };
    return latest.value;
  };
}
