// Commands for runners that know a test by something other than its file.
import { expect, it } from 'vitest';
import { impact } from '../../src/lib.js';
import { type Files, folder } from '../support/project.js';

const C = {
  'src/heat.h': 'int heat(void);\n',
  'test/heat_test.cc': '#include "../src/heat.h"\nTEST(Heat, Rises) {}\nTEST_F(Fan, Turns) {}\n',
};
const cmake = (tests: string): Files => ({
  ...C,
  'CMakeLists.txt': 'project(oven)\nenable_testing()\nadd_subdirectory(test)\n',
  'test/CMakeLists.txt': tests,
});
const ctest = (names: string) =>
  `cmake --build build && ctest --test-dir build -R '^(${names})$' --no-tests=error --output-on-failure`;
const meson = (tests: string): Files => ({
  ...C,
  'meson.build': "project('oven', 'cpp')\nsubdir('test')\n",
  'test/meson.build': tests,
});
const scala = (main: string, test: string): Files => ({
  [`${main}/Heat.scala`]: 'package oven\nclass Heat\n',
  [`${test}/HeatSuite.scala`]: 'package oven\nclass HeatSuite { new Heat }\n',
});
const IN_CORE = scala('core/src/main/scala', 'core/src/test/scala');
const mill = (parent: string): Files => ({
  'build.mill': `object core extends ${parent} {\n  object test extends ScalaTests\n}\n`,
  ...scala('core/src', 'core/test/src'),
});
const zig = (option: string): Files => ({
  'build.zig': `pub fn build(b: *std.Build) void {\n  ${option}\n  _ = b.step("test", "");\n}\n`,
  'src/heat.zig': 'pub fn heat() void {}\ntest "rises" { heat(); }\n',
});

it.each<[string, string | undefined, string, Files]>([
  [
    'CTest, by the name of the test of its program',
    ctest('warm'),
    'heat.h',
    cmake(
      'add_executable(t heat_test.cc)\nadd_test(NAME warm COMMAND t --fast)\nadd_test(NAME cold COMMAND u)\n',
    ),
  ],
  [
    'CTest, through a glob, a loop and a function',
    ctest('oven_heat_test'),
    'heat.h',
    cmake(`function(check name)
        add_executable(\${name} \${ARGN})
        add_test(\${PROJECT_NAME}_\${name} \${name})
      endfunction()
      file(GLOB all *_test.cc)
      foreach(file IN LISTS all)
        get_filename_component(stem \${file} NAME_WE)
        check(\${stem} \${file})
      endforeach()`),
  ],
  [
    'CTest, by the suites that it discovers',
    ctest('Heat\\..*|Fan\\..*'),
    'heat.h',
    cmake('add_executable(all heat_test.cc)\ngtest_discover_tests(all)\n'),
  ],
  [
    'CTest, where the name cannot be worked out',
    undefined,
    'heat.h',
    cmake('add_executable(t heat_test.cc)\nadd_test(NAME ${PREFIX}t COMMAND t)\n'),
  ],
  [
    'CTest, where a function never ends',
    undefined,
    'heat.h',
    cmake('macro(again)\nset(a ${a} ${a} x)\nagain()\nagain()\nendmacro()\nagain()\n'),
  ],
  [
    'Meson, by name',
    "meson test -C build 'warm up'",
    'heat.h',
    meson(
      "t = executable('a', 'heat_test.cc')\ntest('warm up', t)\nt = executable('b', 'other.cc')\ntest('cold', t)\n",
    ),
  ],
  [
    'Meson, in a loop',
    'meson test -C build heat_test',
    'heat.h',
    meson("all = ['heat_test']\nforeach t : all\n  test(t, executable(t, t + '.cc'))\nendforeach\n"),
  ],
  [
    'sbt, in a project',
    'sbt "engine/testOnly oven.HeatSuite"',
    'Heat.scala',
    { 'build.sbt': 'lazy val engine = project.in(file("core"))\n', ...IN_CORE },
  ],
  [
    'sbt, where the root does not gather the folder',
    undefined,
    'Heat.scala',
    { 'build.sbt': 'lazy val root = project.in(file("."))\nlazy val core = module("core")\n', ...IN_CORE },
  ],
  ['Mill', 'mill core.test.testOnly oven.HeatSuite', 'Heat.scala', mill('ScalaModule')],
  ['Mill, for several versions', undefined, 'Heat.scala', mill('Cross[Core](versions)')],
  [
    'Zig, with a filter',
    'zig build test -Dtest-filter=heat.',
    'heat.zig',
    zig('const f = b.option([]const u8, "test-filter", "");'),
  ],
  ['Zig, without one', undefined, 'heat.zig', zig('')],
  [
    '.NET, where the solution leaves the project out',
    undefined,
    'Heat.cs',
    {
      'Oven.slnx': '<Solution><Project Path="src/Oven.csproj" /></Solution>',
      'src/Oven.csproj': '<Project Sdk="Microsoft.NET.Sdk" />',
      'src/Heat.cs': 'public class Heat {}\n',
      'tests/Old.csproj':
        '<Project><ItemGroup><ProjectReference Include="../src/Oven.csproj" /></ItemGroup></Project>',
      'tests/HeatTests.cs': 'public class HeatTests { Heat heat; }\n',
    },
  ],
  [
    'bats, where tests leave out the first word of all scripts',
    'bats test/heat.bats',
    'oven-heat.sh',
    Object.fromEntries(
      ['heat', 'fan', 'lamp', 'door'].flatMap((name) => [
        [`libexec/oven-${name}.sh`, 'echo\n'],
        [`test/${name}.bats`, '@test "runs" { run oven; }\n'],
      ]),
    ),
  ],
  [
    'bats',
    'bats test/heat.bats',
    'heat.sh',
    { 'heat.sh': 'heat() { :; }\n', 'test/heat.bats': 'load ../heat.sh\n@test "rises" { heat; }\n' },
  ],
  [
    'busted, without a rockspec',
    'busted spec/heat_spec.lua',
    'heat.lua',
    { 'heat.lua': 'return {}\n', 'spec/heat_spec.lua': 'local heat = require("heat")\n' },
  ],
])('%s: %s', async (_, command, file, files) => {
  const answer = await impact(folder(files), file);
  expect(answer.tests.length).toBeGreaterThan(0);
  expect(answer.testCommand?.command).toBe(command);
});
