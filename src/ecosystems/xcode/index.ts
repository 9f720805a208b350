import type { Ecosystem } from '../ecosystem.js';
import { xcodeCommands } from './commands.js';
import { XCODE_VOCABULARY } from './vocabulary.js';

export const xcode: Ecosystem = {
  id: 'xcode',
  families: ['swift'],
  commandsAtRoot: xcodeCommands,
  vocabulary: XCODE_VOCABULARY,
};
