import { expect, test } from 'vitest';
import { analyze } from '../../src/lib.js';
import { expectMarkedLines } from '../queries/refs/marked-lines.js';
import { testCases } from '../support/cases.js';
import { fixture } from '../support/project.js';

testCases([
  {
    name: 'files and the modules of build.zig are followed, and types have their methods',
    fixture: 'languages/zig',
    namedEdges: ['main -> root', 'root -> Gauge', 'root -> moon'],
    external: ['args'],
    exported: {
      'src/moon.zig': ['Phase', 'Phase.isSpring', 'pull', 'Series', 'Series.first'],
      'src/Gauge.zig': ['Gauge', 'Gauge.read'],
    },
    symbols: { 'src/moon.zig#pull': { signature: '(hour: u8) u8' }, 'src/moon.zig#Phase': { kind: 'enum' } },
  },
  {
    name: 'a missing file is reported, and files that import each other are no cycle',
    files: {
      'a.zig': 'const b = @import("b.zig");\nconst c = @import("c.zig");\n',
      'b.zig': 'const a = @import("a.zig");\n',
    },
    unresolved: ['a.zig:2'],
    cycles: 0,
  },
]);

test('build.zig gives the commands and the entry points', async () => {
  const dna = await analyze(fixture('languages/zig'));
  expect(dna.architecture.commands.map(({ command }) => command).sort()).toEqual([
    'zig build',
    'zig build test',
    'zig fmt .',
  ]);
  expect(dna.architecture.entryPoints).toMatchObject([
    { path: 'cli/main.zig', name: 'tide' },
    { path: 'src/root.zig', kind: 'library' },
  ]);
  expect(dna.diagnostics.filter(({ kind }) => kind === 'partly-parsed')).toEqual([]);
  expect(JSON.stringify(dna)).not.toContain('hunter2');
});

test('refs follows a name through aliases and a file that passes its module on', () =>
  expectMarkedLines('pull', {
    'moon.zig': ['pub fn pull() void {}'],
    'root.zig': ['pub const moon = @import("moon.zig");'],
    'near.zig': [
      '> const pull = @import("moon.zig").pull;',
      '> fn a() void { pull(); }',
      'const Rope = struct { pull: u8 };',
    ],
    'far.zig': [
      'const root = @import("root.zig");',
      'const moon = root.moon;',
      '> fn a() void { moon.pull(); }',
      '> fn b() void { root.moon.pull(); }',
    ],
  }));
