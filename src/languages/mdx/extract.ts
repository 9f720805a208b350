import { componentExtractor } from '../javascript/component.js';
import { markup, statementsOf } from './markup.js';

export const extractor = componentExtractor({
  markup,
  exportsNames: () => true,
  blocksOf: (text) => statementsOf(text).map((span) => ({ ...span, attributes: '' })),
});
