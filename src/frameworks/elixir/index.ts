import { type Descriptor, row } from '../framework.js';

export const ELIXIR: Descriptor[] = [row('phoenix', 'application', ['phoenix'])];
