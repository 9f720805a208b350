import { type Descriptor, row } from '../framework.js';
import { dartFrog } from './dart-frog/index.js';

export const DART: Descriptor[] = [
  row('serverpod', 'application', ['serverpod']),
  dartFrog,
  row('flutter', 'application', ['flutter']),
];
