import { expect, test } from 'vitest';
import { analyze, impact } from '../../src/lib.js';
import { expectMarkedLines } from '../queries/refs/marked-lines.js';
import { testCases } from '../support/cases.js';
import { fixture } from '../support/project.js';

testCases([
  {
    name: 'modules are found under lua/ and by the rockspec, and export the table that they return',
    fixture: 'languages/lua',
    namedEdges: ['init -> en', 'init -> gauge', 'init -> moon', 'tides_spec -> init'],
    external: ['pl'],
    exported: {
      'lua/tides/init.lua': ['TOKEN', 'height', 'names'],
      'lua/tides/gauge.lua': ['Gauge', 'Gauge.new', 'Gauge.read'],
    },
    symbols: {
      'lua/tides/init.lua#height': { kind: 'function', signature: '(hour, ...)' },
      'lua/tides/gauge.lua#Gauge': { kind: 'class' },
      'astronomy/moon.lua#strength': { exportedAs: ['pull'], uses: 1 },
    },
  },
  {
    name: 'a file named after a plugin is not that plugin, and a missing module is reported unless it is optional',
    files: {
      'lua/mine/init.lua': "require('mine.gone')\npcall(require, 'mine.extra')\nrequire('finder')\n",
      'lua/mine/finder.lua': 'return {}\n',
    },
    edges: [],
    external: ['finder'],
    unresolved: ['lua/mine/init.lua:1'],
  },
  {
    name: 'a global, a name built from the own one, dofile and a lazy loader give edges',
    files: {
      'main.lua': "require((...) .. '.part')\ndofile('conf/keys.lua')\nlazy_require('late')\nWorld.step()\n",
      'part.lua': 'local World = {}\nWorld.step()\n',
      'conf/keys.lua': 'return {}\n',
      'tests/a.lua': 'Stub = {}\n',
      'tests/b.lua': 'Stub.run()\n',
      'late.lua': 'return function(a) end\n',
      'world.lua': 'World = {}\nfunction World.step() end\n',
    },
    namedEdges: ['main -> keys', 'main -> late', 'main -> part', 'main -> world'],
    exported: { 'late.lua': ['late'] },
  },
]);

test('a rockspec gives the commands and the entry point, and no string reaches the snapshot', async () => {
  const dna = await analyze(fixture('languages/lua'));
  expect(dna.architecture.commands.map(({ command }) => command)).toEqual(
    expect.arrayContaining(['luarocks install --only-deps tides-scm-1.rockspec', 'busted', 'busted <file>']),
  );
  expect(dna.architecture.entryPoints).toMatchObject([{ path: 'lua/tides/init.lua', kind: 'library' }]);
  expect(JSON.stringify(dna)).not.toContain('hunter2');
});

test('refs follows a module under any name, and passes over keys and locals', () =>
  expectMarkedLines('M.pull', {
    'moon.lua': ['local M = {}', 'function M.pull() end', '> M.pull()', 'return M'],
    'sea.lua': [
      "local luna = require('moon')",
      '> luna.pull()',
      "> require 'moon'.pull()",
      'local rope = { pull = 1 }',
      'local function haul() local pull = 1; return pull + rope.pull end',
    ],
  }));

test('refs takes a method with its colon', () =>
  expectMarkedLines('Gauge:read', {
    'gauge.lua': [
      'local Gauge = {}',
      'function Gauge:read() end',
      '> function Gauge:log() self:read() end',
      'return Gauge',
    ],
    'sea.lua': ["local Gauge = require('gauge')", '? return function(gauge) gauge:read() end'],
  }));

test('impact gives the command that runs the specs of a module', async () => {
  const answer = await impact(fixture('languages/lua'), ['lua/tides/init.lua']);
  expect(JSON.stringify(answer)).toContain('busted spec/tides_spec.lua');
});
