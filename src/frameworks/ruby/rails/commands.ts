import { bundled } from '../../../ecosystems/ruby/commands.js';
import type { Recipes, Workbench } from '../../../ecosystems/shared/commands.js';

export function commands(bench: Workbench): Recipes {
  if (!bench.has('config/application.rb')) return {};
  const rails = bundled('rails', bench);
  return {
    test: `${rails} test`,
    'test-one': `${rails} test <file>:<line>`,
    dev: bench.has('bin/dev') ? 'bin/dev' : `${rails} server`,
  };
}
