import { joinPath } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import { withoutComments } from '../shared/manifest.js';
import { dependsOn } from '../shared/survey.js';
import { namedTasks, type Vocabulary } from '../shared/vocabulary.js';
import { bundled } from './commands.js';

const GEMS_OF: Record<string, string[]> = {
  rspec: ['rspec', 'rspec-rails', 'rspec-core'],
  standardrb: ['standard', 'standard-rails'],
};
const RAKE_TASK = /^task[ (]+[:"']?(\w+)/gm;

export const RUBY_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'bundle install', aim: 'install' },
    { starts: 'rspec', aim: 'test', keeps: '', drops: '--format= -f= --out= --profile' },
    { starts: 'rails test|rake test|rake spec', aim: 'test', keeps: '' },
    { starts: 'rubocop|standardrb', aim: 'format', when: /--fix|--auto-?correct|-[aA]\b/ },
    { starts: 'rubocop|standardrb', aim: 'lint', keeps: '', drops: '--parallel -P --format= -f=' },
    { starts: 'srb tc|steep check', aim: 'typecheck', keeps: '' },
    { starts: 'rails server|rails s|puma|rackup', aim: 'dev' },
  ],
  launchers: [{ starts: 'bundle exec' }, { starts: 'ruby', keeps: '' }],
  launch(line, tool, bench) {
    const isThere =
      tool === 'rake'
        ? bench.has('Rakefile')
        : bench.has(`bin/${tool}`) || dependsOn(bench.own, ...(GEMS_OF[tool] ?? [tool]));
    // An engine or a plugin has Rails among its gems, and no application for `rails test` to run.
    if (!isThere || (tool === 'rails' && !bench.has('bin/rails'))) return undefined;
    return bundled(tool, bench) + line.slice(line.indexOf(tool) + tool.length);
  },
  tasks(bench) {
    const source = joinPath(bench.own.directory, 'Rakefile');
    const names = captures(withoutComments(bench.survey.documents.text(source), '#'), RAKE_TASK);
    // By custom `build` packs the gem, or is the whole round of checks.
    const tasks = namedTasks(names.filter((name) => name !== 'build'));
    return [{ starts: ['rake'], source, tasks, spell: (name) => `${bundled('rake', bench)} ${name}` }];
  },
};
