import type { Ecosystem } from '../ecosystem.js';
import { autotoolsCommands } from './commands.js';

export const autotools: Ecosystem = { id: 'autotools', families: ['c'], commandsAtRoot: autotoolsCommands };
