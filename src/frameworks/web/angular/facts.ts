import { ownFacts } from '../../shared/own-facts.js';

/** A component, directive or pipe. */
export interface Declarable {
  name: string;
  /** The ways to call it, each as the marks that a template must have, the most telling first. */
  selectors: string[][];
  templateUrl?: string;
}

export const DECLARABLES = ownFacts<Declarable[]>('angular');
