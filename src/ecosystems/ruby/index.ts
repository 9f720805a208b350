import type { Ecosystem } from '../ecosystem.js';
import { rubyCommands } from './commands.js';
import { rubyEntryPoints } from './entry-points.js';
import { rubyManifest } from './manifest.js';
import { runRubyTests } from './run-tests.js';
import { rubyGeneration, rubyVersions } from './setup.js';
import { RUBY_VOCABULARY } from './vocabulary.js';

export const ruby: Ecosystem = {
  id: 'ruby',
  families: ['ruby'],
  manifest: rubyManifest,
  commands: rubyCommands,
  vocabulary: RUBY_VOCABULARY,
  toolVersions: rubyVersions,
  generation: rubyGeneration,
  folders: { output: { names: ['vendor'], beside: ['Gemfile'] } },
  isLibrary: ({ path }) => path.endsWith('.gemspec'),
  entryPoints: rubyEntryPoints,
  tests: { onlyNames: /_(spec|test)\.rb$|(^|\/)(test|spec)_(?!helper)\w+\.rb$/ },
  formatters: [
    { name: 'rubocop', files: ['.rubocop.yml'], yieldsTo: 'standard' },
    { name: 'standard', files: ['.standard.yml'] },
  ],
  runTests: runRubyTests,
};
