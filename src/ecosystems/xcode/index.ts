import type { Ecosystem } from '../ecosystem.js';
import { xcodeCommands } from './commands.js';

export const xcode: Ecosystem = { id: 'xcode', families: ['swift'], commandsAtRoot: xcodeCommands };
