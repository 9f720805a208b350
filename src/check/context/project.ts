import type { RunContext } from '../../run/context.js';
import type { History } from './history.js';
import type { Places } from './places.js';

/** What a mention is held against. */
export interface Project {
  run: RunContext;
  places: Places;
  history?: History;
}
