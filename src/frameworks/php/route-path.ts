import type { SyntaxNode } from '../../languages/syntax/node.js';
import { pathValue } from '../shared/routes.js';

export const pathOf = (node: SyntaxNode | undefined): string =>
  node && node.type !== 'null' ? pathValue(node) : '';
