// `model('Order', schema)` registers a name, which `ref: 'Order'` and `model('Order')` ask for.
import { isComment } from '../../../languages/shared/comments.js';
import type { Reader } from '../../framework.js';
import { classesOf, linkByName } from '../../shared/named.js';
import { ownFacts } from '../../shared/own-facts.js';

const models = ownFacts<{ offered: string[]; wanted: string[] }>('mongoose');
const NAMING = /\b(?:(model)(?:<[^()\n]*>)?\(\s*|ref: *)["'](\w+)["']\s*(,)?/g;

export const read: Reader = ({ root }) => {
  if (!root.source.includes('mongoose')) return undefined;
  const [offered, wanted]: [string[], string[]] = [[], []];
  for (const { 1: isCall, 2: name = '', 3: hasSchema, index } of root.source.matchAll(NAMING)) {
    if (!isComment(root.nodeAt(index))) (isCall && hasSchema ? offered : wanted).push(name);
  }
  return models.keep({ offered, wanted });
};

export const createLinker = linkByName({
  wanted: (file) => models.of(file)?.wanted,
  // NestJS makes a model of a class.
  offered: (file) => (models.of(file) ? [...(models.of(file)?.offered ?? []), ...classesOf(file)] : []),
});
