import { ownFacts } from '../../shared/own-facts.js';

/** For each call, the globs that it loads. One that starts with `!` leaves files out. */
export const globs = ownFacts<string[][]>('bundlers');
