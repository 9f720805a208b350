import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/lib.js';
import { type Case, check } from '../layers/patterns/commands/cases.js';
import { analyzeFiles, diagnostics } from '../support/dna.js';
import { fixture } from '../support/project.js';

async function summaryOf(name: string) {
  const { metadata, architecture, conventions } = await analyze(fixture(`ecosystems/${name}`));
  return {
    about: `${metadata.projectName}: ${metadata.description}`,
    frameworks: architecture.frameworks.map(({ name }) => name),
    entryPoints: architecture.entryPoints.map(({ path }) => path),
    commands: architecture.commands.map(({ command }) => command),
    tests: conventions.testLocations.map(({ pattern }) => pattern),
    formatters: conventions.formatters.map(({ name, settings }) => `${name}: ${settings}`),
  };
}

describe('pub', () => {
  it('describes a Flutter application, in which the platform shells have no say', async () => {
    expect(await summaryOf('pub')).toEqual({
      about: 'tides: Shows the next high water for a harbour.',
      frameworks: ['flutter'],
      entryPoints: ['lib/main.dart'],
      commands: [
        'flutter pub get',
        'flutter build apk',
        'flutter test',
        'flutter test <file> --plain-name "<name>"',
        'flutter analyze',
        'dart format .',
        'flutter run',
      ],
      tests: ['test/*_test.dart'],
      formatters: ['dart format: width 100'],
    });
  });

  it.each(['name: [a', 'dependencies:\n  - http', '- a'])('reports a pubspec of %j', async (text) => {
    const dna = await analyzeFiles({ 'pubspec.yaml': text });
    expect(diagnostics(dna, 'manifest')).toMatchObject([{ path: 'pubspec.yaml' }]);
  });
});

describe('Mix', () => {
  it('describes a Phoenix application', async () => {
    expect(await summaryOf('mix')).toEqual({
      about: 'tides: Serves tide tables for harbours',
      frameworks: ['phoenix'],
      entryPoints: ['lib/tides/application.ex'],
      commands: [
        'mix setup',
        'mix compile',
        'mix test',
        'mix test <file>:<line>',
        'mix credo',
        'mix format',
        'mix phx.server',
      ],
      tests: ['test/*_test.exs'],
      formatters: ['mix format: width 110'],
    });
  });
});

it.each<Case>([
  [
    'a Dart workspace is fetched once and tested member by member',
    {
      'pubspec.yaml': 'name: all\nworkspace: [cli]',
      'cli/pubspec.yaml': 'name: cli',
      'cli/bin/go.dart': '',
      'cli/test/a_test.dart': '',
    },
    { install: 'dart pub get', test: 'dart test (cli)', dev: 'dart run bin/go.dart (cli)' },
  ],
  [
    'a pinned Flutter is run through fvm, with the flavour that there is',
    { '.fvmrc': '{}', 'pubspec.yaml': 'dependencies:\n  flutter:', 'lib/main_dev.dart': '' },
    { dev: 'fvm flutter run -t lib/main_dev.dart', test: undefined, build: undefined },
  ],
  [
    'an umbrella speaks for its applications',
    {
      'mix.exs': 'def project do\n [apps_path: "apps"]\nend',
      'apps/a/mix.exs': 'def project, do: [app: :a]',
      'apps/a/lib/a.ex': '',
      'apps/a/test/a_test.exs': '',
    },
    { test: 'mix test', dev: undefined },
  ],
  [
    'the Android shell of a React Native application gives no command',
    {
      'package.json': { dependencies: { 'react-native': '1' } },
      'App.js': 'run();',
      'android/build.gradle': '',
      'android/Main.kt': 'class Main',
    },
    { install: 'npm install', build: undefined, test: undefined },
  ],
])('%s', check);
