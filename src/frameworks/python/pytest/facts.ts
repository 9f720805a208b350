import { ownFacts } from '../../shared/own-facts.js';

export interface Fixture {
  /** Of its function. */
  name: string;
  /** What tests call it, where that differs. */
  as?: string;
  /** Every test in its reach gets it unasked. */
  isAutomatic?: boolean;
}

/** What a file offers, and what its tests and fixtures ask for. */
export const fixtures = ownFacts<{ offered: Fixture[]; wanted: string[] }>('pytest');
