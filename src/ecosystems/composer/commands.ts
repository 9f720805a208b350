import { entriesAt, stringAt, stringsAt } from '../../model/loose.js';
import { dirOf, joinPath } from '../../model/paths.js';
import { commandsIn, runTasks, type Toolchain } from '../shared/commands.js';
import { isNotice } from '../shared/notice.js';
import { dependsOn } from '../shared/survey.js';

export const composerCommands: Toolchain = ({ own, survey, parents, has, offered }) => {
  // The parts of a split repository are installed and tested from its root.
  if (parents.length > 0 && !has('composer.lock')) return [];
  const json = survey.documents.json(own.path);
  const folder =
    stringAt(json, 'config', 'bin-dir') ??
    joinPath(stringAt(json, 'config', 'vendor-dir') ?? 'vendor', 'bin');
  const tool = (command: string, ...packages: string[]) =>
    dependsOn(own, ...packages) && joinPath(folder, command);
  const { test, dev } = offered();
  // PHPUnit finds only a config that lies beside it.
  const needsOption =
    !has('phpunit.xml', 'phpunit.xml.dist', 'phpunit.dist.xml') &&
    survey.tree.paths.some(
      (path) => path.endsWith('.xml') && dirOf(path) === joinPath(own.directory, 'tests'),
    );
  const runner =
    test ||
    tool('pest', 'pestphp/pest') ||
    (has('bin/phpunit') && 'php bin/phpunit') ||
    (!needsOption && tool('phpunit', 'phpunit/phpunit')) ||
    tool('simple-phpunit', 'symfony/phpunit-bridge') ||
    (has('phpunit.xml', 'phpunit.xml.dist') && joinPath(folder, 'phpunit'));
  const scripts = entriesAt(json, 'scripts')
    .filter(([, lines]) => !stringsAt(lines).every(isNotice))
    .map(([name]) => name);
  return commandsIn(own.directory, own.path, {
    install: 'composer install',
    test: runner,
    'test-one': runner && `${runner} --filter <name>`,
    lint: tool('pint --test', 'laravel/pint') || tool('phpcs', 'squizlabs/php_codesniffer'),
    typecheck:
      tool('phpstan analyse', 'phpstan/phpstan', 'larastan/larastan', 'nunomaduro/larastan') ||
      tool('psalm', 'vimeo/psalm'),
    format: tool('pint', 'laravel/pint') || tool('php-cs-fixer fix', 'friendsofphp/php-cs-fixer'),
    dev,
    ...runTasks(scripts, (name) => (name === 'run' ? 'composer run run' : `composer ${name}`)),
  });
};
