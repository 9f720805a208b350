import { relativeTo, stemOf } from '../../model/paths.js';
import type { Ecosystem } from '../ecosystem.js';
import { commandsIn, runTasks, type Toolchain } from '../shared/commands.js';
import { declaredEntry, type EntryPointFinder } from '../shared/entry-points.js';
import { beside } from '../shared/manifest.js';
import { fill, type RunTests } from '../shared/run-tests.js';
import { leastVersion } from '../shared/setup.js';
import { readBuild } from './build.js';
import { zigManifest, zonCode } from './manifest.js';

const commands: Toolchain = ({ own, survey }) => {
  const { steps } = readBuild(own.path, survey);
  // Only an option of the project's own narrows its tests.
  const filter = /\.option\([^"()]*"(test[-_]filters?|filter)"/.exec(
    survey.documents.text(own.path) ?? '',
  )?.[1];
  return commandsIn(own.directory, own.path, {
    build: 'zig build',
    'test-one': steps.includes('test') && filter && `zig build test -D${filter}=<name>`,
    typecheck: steps.includes('check') && 'zig build check',
    ...runTasks(steps, (step) => `zig build ${step}`),
    format: 'zig fmt .',
  });
};

/** The name of a test starts with its file's. The option takes several filters only where it is a list. */
const runTests: RunTests = ({ one, tests, own, survey }) => {
  const option = /^zig build test (-D[\w-]+)=<name>$/.exec(one.command)?.[1];
  const isList = /\.option\(\s*\[\]const \[\]const u8,\s*"(test[-_])?filter/.test(
    survey.documents.text(own.path) ?? '',
  );
  const stems = tests.map(({ path }) => stemOf(path));
  const isFit = own.directory === one.directory && (isList || tests.length === 1);
  return option && isFit && stems.every((stem) => /^[\w-]+$/.test(stem))
    ? fill(one.command, '<name>', stems.map((stem) => `${stem}.`).join(` ${option}=`))
    : undefined;
};

const entryPoints: EntryPointFinder = (own, survey) => {
  const { executables, published } = readBuild(own.path, survey);
  const inside = (file: string) => relativeTo(file, own.directory);
  const programs = executables.filter(([, file]) => !/(^|\/)tools?\//.test(file));
  return [
    ...programs.flatMap(([name, file]) => declaredEntry(own, survey, 'command', name, inside(file))),
    ...published.flatMap(([name, file]) => declaredEntry(own, survey, 'library', name, inside(file))),
  ];
};

export const zig: Ecosystem = {
  id: 'zig',
  families: ['zig'],
  manifest: zigManifest,
  folders: {
    installed: ['.zig-cache', 'zig-cache'],
    output: { names: ['zig-out', 'zig-pkg'], beside: ['build.zig'] },
  },
  toolingFiles: /^build\.zig$/,
  isLibrary: ({ path }, survey) => readBuild(path, survey).published.length > 0,
  commands,
  vocabulary: {
    tools: [
      { starts: 'zig build test|zig test', aim: 'test' },
      { starts: 'zig build run', aim: 'dev' },
      { starts: 'zig build', aim: 'build' },
      { starts: 'zig fmt', aim: 'check-format', when: /--check/ },
      { starts: 'zig fmt', aim: 'format' },
    ],
  },
  toolVersions: ({ path }, survey) =>
    leastVersion(
      'zig',
      /\.minimum_zig_version\s*=\s*"([^"]+)"/.exec(zonCode(path, survey))?.[1],
      beside(path, 'build.zig.zon'),
    ),
  entryPoints,
  formatters: [{ name: 'zig fmt', files: ['build.zig'] }],
  runTests,
  hasFixedLayout: true,
  usage: {
    bindsModules: true,
    lacksReflection: true,
    calls: /^(main|panic|std_options|os|_start|format|json(Stringify|Parse\w*))$/,
  },
};
