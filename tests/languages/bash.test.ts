import { expect, test } from 'vitest';
import { analyze, formatMarkdown } from '../../src/lib.js';
import { expectMarkedLines } from '../queries/refs/marked-lines.js';
import { testCases } from '../support/cases.js';
import { analyzeFiles, fileOf } from '../support/dna.js';
import { fixture } from '../support/project.js';

testCases([
  {
    name: 'source is followed through variables and globs, and a library calls what another declares',
    fixture: 'languages/bash',
    edges: [
      'bin/tide -> lib/log.sh',
      'bin/tide -> lib/ports/dover.sh',
      'lib/ports/dover.sh -> lib/log.sh',
      'test/helper.bash -> lib/log.sh',
      'test/log.bats -> lib/log.sh',
      'test/log.bats -> test/helper.bash',
    ],
    exported: { 'lib/log.sh': ['LOG_TOKEN', 'log_info'], 'test/log.bats': [] },
  },
  {
    name: 'the usual ways to name a file beside the script',
    files: {
      'run/all.sh': [
        '. "$(dirname "$0")/a.sh"',
        'source "${0%/*}/b.sh"',
        'source "$(dirname "$(readlink -f "$0")")/../c.sh"',
        '# shellcheck source=run/d.sh',
        'source "$(find_it)"',
        'bash "$PROJECT/run/e.sh"',
        'source "$(dirname "$0")/gone.sh"',
        'echo source f.sh',
      ].join('\n'),
      ...Object.fromEntries(
        ['run/a', 'run/b', 'c', 'run/d', 'run/e', 'run/f'].map((name) => [`${name}.sh`, ':\n']),
      ),
    },
    namedEdges: ['all -> a', 'all -> b', 'all -> c', 'all -> d', 'all -> e'],
    unresolved: ['run/all.sh:7'],
  },
  {
    name: 'a function of another program is not this one’s',
    files: {
      'a.sh': '#!/bin/sh\nclean_up() { :; }\nclean_up\n',
      'b.sh': '#!/bin/sh\nmain() { clean_up; }\n',
    },
    edges: [],
  },
]);

test('a shell project has its program and its tests, and no value reaches the snapshot', async () => {
  const dna = await analyze(fixture('languages/bash'));
  expect(dna.architecture.entryPoints.map(({ path }) => path)).toEqual(['bin/tide']);
  expect(dna.architecture.commands.map(({ command }) => command)).toEqual(['bats test', 'bats <file>']);
  expect(JSON.stringify(dna)).not.toContain('hunter2');
});

test('beside code in another language, scripts are tooling', async () => {
  const dna = await analyzeFiles({
    'ops/deploy.sh': '#!/bin/sh\nmake\n',
    'tide.py': 'a = 1\nb = 2\nc = 3\n',
  });
  expect(fileOf(dna, 'ops/deploy.sh').category).toBe('tooling');
  expect(dna.architecture.entryPoints).toEqual([]);
  expect(formatMarkdown(dna)).not.toContain('deploy.sh');
});

test('refs finds a function where it is called, and a variable where it is read', async () => {
  const project = (call: string, read: string) => ({
    'lib.sh': ['DEPTH=3', 'dredge() { :; }'],
    'main.sh': [
      '. ./lib.sh',
      `${call}x=$(dredge)`,
      `${call}trap dredge EXIT`,
      'echo dredge DEPTH',
      `${read}echo "$DEPTH"`,
    ],
  });
  await expectMarkedLines('dredge', project('> ', ''));
  await expectMarkedLines('DEPTH', project('', '> '));
});
