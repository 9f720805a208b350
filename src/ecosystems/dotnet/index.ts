import type { Ecosystem } from '../ecosystem.js';
import { readPrettier } from '../npm/formatters.js';
import { dotnetCommands, isOrchestrator } from './commands.js';
import { dotnetManifest } from './manifest.js';

export const dotnet: Ecosystem = {
  id: 'dotnet',
  families: ['csharp'],
  manifest: dotnetManifest,
  commands: dotnetCommands,
  folders: { marked: { by: 'project.assets.json', name: 'obj' } },
  isLauncher: isOrchestrator,
  formatters: [
    {
      name: 'csharpier',
      files: ['.csharpierrc', '.csharpierrc.json', '.csharpierrc.yaml'],
      read: readPrettier,
      runs: /\bcsharpier\b/,
    },
    { name: 'dotnet format', files: [], runs: /\bdotnet format\b/, complements: true },
  ],
};
