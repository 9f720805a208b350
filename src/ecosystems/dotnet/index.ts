import type { Ecosystem } from '../ecosystem.js';
import { readPrettier } from '../npm/formatters.js';
import { classesOf, fill } from '../shared/run-tests.js';
import { dotnetCommands, isBuiltBy, isOrchestrator } from './commands.js';
import { dotnetManifest } from './manifest.js';
import { dotnetVersions } from './versions.js';
import { DOTNET_VOCABULARY } from './vocabulary.js';

export const dotnet: Ecosystem = {
  id: 'dotnet',
  families: ['csharp'],
  manifest: dotnetManifest,
  commands: dotnetCommands,
  vocabulary: DOTNET_VOCABULARY,
  toolVersions: dotnetVersions,
  // In lower case: `Build.cs` is a class like any other.
  toolingFiles: /^(build|cake)\.cs$/,
  folders: { marked: { by: 'project.assets.json', name: 'obj' } },
  isLibrary: ({ path, plugins }, { documents }) =>
    plugins?.join() === 'Microsoft.NET.Sdk' &&
    !/<OutputType[^>]*>\s*(Win)?Exe/i.test(documents.text(path) ?? ''),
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
  runTests({ one, tests, survey }) {
    if (!tests.every(({ path }) => isBuiltBy(one.source, path, survey))) return undefined;
    const filters = classesOf(tests)?.map((name) => `FullyQualifiedName~${name}`);
    return filters && fill(one.command, 'FullyQualifiedName~<name>', filters.join('|'));
  },
  // The compiler looks for extension methods of these names.
  usage: { calls: /^(Deconstruct|Get(Async)?Enumerator|GetAwaiter|GetPinnableReference|IsExternalInit)$/ },
};
