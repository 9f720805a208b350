import { type Descriptor, row } from '../framework.js';
import { rails } from './rails/index.js';
import { sinatra } from './sinatra/index.js';

export const RUBY: Descriptor[] = [
  rails,
  row('hanami', 'application', ['hanami'], { loads: /^(app|config|slices)\// }),
  sinatra,
  row('grape', 'application', ['grape']),
  row('roda', 'application', ['roda']),
];
