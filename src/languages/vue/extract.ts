import { componentExtractor } from '../javascript/component.js';
import { markup } from './markup.js';

/** Whatever a script block exports by name, the component's module exports too. */
export const extractor = componentExtractor({ markup, exportsNames: () => true });
