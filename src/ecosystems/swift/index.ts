import type { Ecosystem } from '../ecosystem.js';
import { fromTable } from '../shared/formatters.js';
import { swiftCommands } from './commands.js';
import { swiftManifest } from './manifest.js';

export const swift: Ecosystem = {
  id: 'swift',
  families: ['swift'],
  manifest: swiftManifest,
  commands: swiftCommands,
  folders: { output: { names: ['.build'], beside: ['Package.swift'] } },
  formatters: [
    {
      name: 'swift-format',
      files: ['.swift-format'],
      read: fromTable([], { indent: 'indentation.spaces', width: 'lineLength' }),
    },
    { name: 'swiftformat', files: ['.swiftformat'] },
  ],
};
