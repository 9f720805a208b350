import { type Descriptor, row } from '../framework.js';

export const DART: Descriptor[] = [
  row('serverpod', 'application', ['serverpod']),
  row('dart-frog', 'application', ['dart_frog']),
  row('flutter', 'application', ['flutter']),
];
