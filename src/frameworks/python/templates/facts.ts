import { ownFacts } from '../../shared/own-facts.js';
import type { Registered } from '../../shared/views.js';

export const REGISTERED = ownFacts<Registered[]>('python-templates');
