import { joinPath, relativeTo } from '../../model/paths.js';
import { commandsIn, type Recipes, type Toolchain, type Workbench } from '../shared/commands.js';
import { withoutComments } from '../shared/manifest.js';
import { dependsOn } from '../shared/survey.js';

export const bundled = (tool: string, { has }: Workbench): string =>
  has(`bin/${tool}`) ? `bin/${tool}` : `bundle exec ${tool}`;

export const rubyCommands: Toolchain = (bench) => {
  const { own, survey, parents, has } = bench;
  if (parents.length > 0 && !has('Gemfile')) return [];
  const run = (tool: string) => bundled(tool, bench);
  const testsIn = (folder: string) =>
    own.files.some(
      ({ path }) =>
        relativeTo(path, own.directory).startsWith(folder) &&
        /(_(spec|test)\.rb|\/(test|spec)_(?!helper)\w+\.rb)$/.test(path),
    );
  const { test, 'test-one': testOne, dev } = bench.offered();
  const rakefile = withoutComments(survey.documents.text(joinPath(own.directory, 'Rakefile')), '#');
  const hasTestTask = /TestTask\.(new|create)(?:\s+do|\s*\{|[ (]+:test\b|\s*$)|task[ (]+:?test\b/m.test(
    rakefile,
  );
  const tests = (): Recipes => {
    if (has('.rspec') || testsIn('spec/') || (dependsOn(own, 'rspec', 'rspec-rails') && !testsIn('test/')))
      return { test: run('rspec'), 'test-one': `${run('rspec')} <file>:<line>` };
    if (test) return { test, 'test-one': testOne };
    if (!testsIn('test/')) return {};
    return {
      test: rakefile && `${run('rake')}${hasTestTask ? ' test' : ''}`,
      'test-one': 'bundle exec ruby -Ilib -Itest <file>',
    };
  };
  const linter =
    has('.standard.yml') || dependsOn(own, 'standard') ? 'standardrb' : has('.rubocop.yml') && 'rubocop';
  return commandsIn(own.directory, own.path, {
    install: has('Gemfile') && 'bundle install',
    ...tests(),
    lint: linter && run(linter),
    typecheck: has('sorbet/config') ? `${run('srb')} tc` : has('Steepfile') && `${run('steep')} check`,
    dev,
  });
};
