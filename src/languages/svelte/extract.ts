import { componentExtractor } from '../javascript/component.js';
import { markup } from './markup.js';

/** An `export` in the instance script declares a property of the component, not a name to import. */
export const extractor = componentExtractor({
  markup,
  exportsNames: (attributes) => /\bmodule\b/.test(attributes),
});
