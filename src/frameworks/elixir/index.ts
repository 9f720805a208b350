import { type Descriptor, row } from '../framework.js';

export const ELIXIR: Descriptor[] = [
  row('phoenix', 'application', ['phoenix'], { loads: /^priv\/|_(html|json|view)\.ex$|\/release\.ex$/ }),
];
