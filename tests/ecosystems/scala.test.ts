import { expect, it } from 'vitest';
import { analyze } from '../../src/lib.js';
import { type Case, check } from '../layers/patterns/commands/cases.js';
import { fixture } from '../support/project.js';

it('describes an sbt build', async () => {
  const { metadata, architecture, conventions } = await analyze(fixture('languages/scala'));
  expect(metadata).toMatchObject({ projectName: 'ferry', description: 'Books cars onto a ferry' });
  expect(architecture.entryPoints.map(({ path }) => path)).toEqual(['src/main/scala/ferry/Main.scala']);
  expect(architecture.commands.map(({ command }) => command)).toEqual([
    'sbt compile',
    'sbt test',
    'sbt "testOnly *<Class>"',
    'sbt scalafmtCheckAll',
    'sbt scalafmtAll',
    'sbt run',
  ]);
  expect(conventions.formatters).toMatchObject([{ name: 'scalafmt', settings: ['width 100'] }]);
});

it.each<Case>([
  [
    'an sbt project is built from its root, and an alias comes before the usual task',
    {
      'build.sbt': 'addCommandAlias("fmt", "all scalafmtSbt scalafmtAll")',
      'core/build.sbt': 'name := "core"',
      'core/src/main/scala/A.scala': 'class A',
    },
    { build: 'sbt compile', format: 'sbt fmt', test: undefined },
  ],
  [
    'Mill is run through its script',
    { 'build.mill': '', mill: '', 'a/src/A.scala': 'class A', 'a/test/src/ATests.scala': 'class ATests' },
    { build: './mill __.compile', test: './mill __.test', format: undefined },
  ],
])('%s', check);
