import { type Recipes, shellWord, type Workbench } from '../../../ecosystems/shared/commands.js';
import { baseOf, relativeTo } from '../../../model/paths.js';
import { isMaintained } from '../../../model/source-file.js';

export function commands({ own, frameworks }: Workbench): Recipes {
  const script = own.files.find((file) => baseOf(file.path) === 'manage.py' && isMaintained(file));
  if (!script || !frameworks.includes('django')) return {};
  const manage = `python ${shellWord(relativeTo(script.path, own.directory))}`;
  return {
    test: `${manage} test`,
    'test-one': `${manage} test <module>.<Class>.<name>`,
    dev: `${manage} runserver`,
  };
}
