import type { Descriptor } from '../framework.js';
import { phoenix } from './phoenix/index.js';

export const ELIXIR: Descriptor[] = [phoenix];
