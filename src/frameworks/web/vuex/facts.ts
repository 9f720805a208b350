import { ownFacts } from '../../shared/own-facts.js';

/** The actions, mutations and getters that a file declares, and those that it names, as `cart/add`. */
export const store = ownFacts<{ offered: string[]; wanted: string[] }>('vuex');
