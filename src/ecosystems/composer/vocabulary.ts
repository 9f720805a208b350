import { entriesAt, stringsAt } from '../../model/loose.js';
import type { Vocabulary } from '../shared/vocabulary.js';

const REPORTS = '--coverage* --no-coverage --log-junit= --testdox --colors* --error-format= --output-format=';

export const COMPOSER_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'composer install', aim: 'install' },
    {
      starts: 'phpunit|pest|simple-phpunit|artisan test',
      aim: 'test',
      keeps: '--parallel',
      drops: REPORTS,
      one: '--filter <name>',
    },
    { starts: 'phpstan|psalm', aim: 'typecheck', keeps: 'analyse analyze --memory-limit=', drops: REPORTS },
    { starts: 'phpcs', aim: 'lint', keeps: '' },
    { starts: 'php-cs-fixer|pint', aim: 'check-format', when: /--dry-run|--test|^check\b/ },
    { starts: 'php-cs-fixer|pint|phpcbf', aim: 'format' },
    { starts: 'artisan serve', aim: 'dev' },
  ],
  launchers: [{ starts: 'php|@php', keeps: '' }],
  // A bare name is a tool that CI installed for itself, as is one with a manifest of its own.
  launch: (line, tool, { has }) =>
    has(tool, `bin/${tool}`) ||
    (line.includes(`vendor/bin/${tool}`) && !has(`vendor-bin/${tool}/composer.json`))
      ? line.replace(/^\.\/(?=vendor)/, '')
      : undefined,
  tasks({ own, survey }) {
    const read = (lines: string[]) => ({
      script: lines.join('\n'),
      needs: lines.flatMap((line) => /^@([\w:-]+)/.exec(line)?.[1] ?? []),
    });
    const scripts = entriesAt(survey.documents.json(own.path), 'scripts');
    return [
      {
        starts: ['composer run-script', 'composer run', 'composer'],
        source: own.path,
        tasks: new Map(scripts.map(([name, lines]) => [name, read(stringsAt(lines))])),
        spell: (name) => (name === 'run' ? 'composer run run' : `composer ${name}`),
      },
    ];
  },
};
