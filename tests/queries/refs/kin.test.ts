// Members that are reached through a base, another part of their type, or an extension.
import { expect, it } from 'vitest';
import { formatAnswer, impact, refs } from '../../../src/lib.js';
import { folder } from '../../support/project.js';
import { expectMarkedLines, type Project } from './marked-lines.js';

it.each<[string, string, Project]>([
  [
    'a method of a Ruby module that every file reopens',
    'Oven.heat',
    {
      'lib/oven.rb': ['module Oven', '  def self.heat; end', 'end'],
      'lib/oven/tray.rb': [
        'module Oven',
        '  class Tray',
        '>     def warm = Oven.heat',
        '    def own = heat',
        '  end',
        'end',
      ],
      'test/oven_test.rb': ['> Oven.heat'],
    },
  ],
  [
    'a member in another part of a C# class',
    'Oven.Heat',
    {
      'Oven.cs': ['partial class Oven { void Open() {} }'],
      'Oven.Heat.cs': ['partial class Oven { public void Heat() {} }'],
      'Oven.Timer.cs': ['partial class Oven {', '>   void Ring() { Heat(); }', '}'],
      'Cook.cs': ['> class Cook { void Work(Oven oven) { oven.Heat(); } }'],
    },
  ],
  [
    'a method of a field that Go embeds',
    'Fan.Spin',
    {
      'go.mod': ['module oven'],
      'base.go': [
        'package oven',
        'type Fan struct{}',
        'func (f *Fan) Spin() {}',
        'type Base struct{ fan *Fan }',
      ],
      'oven.go': ['package oven', 'type Oven struct{ *Base }', '> func (o *Oven) Start() { o.fan.Spin() }'],
    },
  ],
  [
    'a method of what a base class returns',
    'Fan.spin',
    {
      'Fan.java': ['class Fan { void spin() {} }'],
      'Base.java': ['class Base { Fan fan() { return null; } }'],
      'Oven.java': ['class Oven extends Base {}'],
      'Cook.java': ['> class Cook { void work(Oven oven) { oven.fan().spin(); } }'],
    },
  ],
  [
    'a field in Go elements whose type is left out',
    'Tray.Size',
    {
      'go.mod': ['module oven'],
      'tray.go': ['package oven', 'type Tray struct{ Size int }', 'type Pan struct{ Size int }'],
      'all.go': ['package oven', '> var trays = []*Tray{{Size: 1}}', 'var pans = map[int]Pan{1: {Size: 1}}'],
    },
  ],
  [
    'a private Kotlin extension',
    'warm',
    { 'Oven.kt': ['class Oven', 'private fun Oven.warm() {}', '? fun bake(oven: Oven) = oven.warm()'] },
  ],
  [
    'a Kotlin method that is passed by reference',
    'Oven.warm',
    { 'Oven.kt': ['class Oven {', '  fun warm(n: Int) {}', '>   fun all() = listOf(1).map(::warm)', '}'] },
  ],
  [
    'a Kotlin property that is assigned to',
    'Oven.heat',
    {
      'Oven.kt': [
        'class Oven {',
        '  var heat = 0',
        '  fun warm() {',
        '>     heat = 1',
        '>     print(heat)',
        '  }',
        '}',
      ],
    },
  ],
  [
    'a Kotlin object that another delegates to',
    'PlainFan',
    { 'Oven.kt': ['interface Fan', 'object PlainFan : Fan', '? class Oven : Fan by PlainFan {', '}'] },
  ],
  [
    'a Rust method on a value of `Self`',
    'Oven.warm',
    {
      'lib.rs': [
        'struct Oven { n: u8 }',
        'impl Oven {',
        '  fn warm(&self) {}',
        '  fn make() {',
        '    let oven = Self { n: 1 };',
        '>     oven.warm();',
        '  }',
        '}',
      ],
    },
  ],
  [
    'a Zig function of a type that a function returns',
    'Pool.less',
    {
      'pool.zig': [
        'pub fn Pool(comptime T: type) type {',
        '    return struct {',
        '        fn less(_: T) void {}',
        '>         fn all() void { sort(less); }',
        '    };',
        '}',
      ],
    },
  ],
  [
    'a Ruby method through another name for its class',
    'Oven.warm_up',
    {
      'oven.rb': ['class Oven', '  def warm_up; end', 'end', 'Stove = Oven'],
      'cook.rb': ['? Stove.new.warm_up'],
    },
  ],
  [
    'a name of its own that no rule leads to',
    'Oven.warmUp',
    {
      'Oven.java': ['class Oven { void warmUp() {} }'],
      'Cook.java': [
        '? class Cook { void work(GeneratedOven oven) { oven.warmUp(); } }',
        'class Other { int warm; }',
      ],
    },
  ],
  [
    'a global of a script that also bundles a library',
    'warmUp',
    {
      'app.js': ['module.exports = {};', 'function warmUp() {}', '> warmUp();'],
      'chart.js': ['? warmUp();'],
    },
  ],
  [
    'a method, and not a field of its name',
    'Oven.IsHot',
    {
      'go.mod': ['module oven'],
      'oven.go': [
        'package oven',
        'type Oven struct{}',
        'func (o Oven) IsHot() {}',
        'type Sign struct{ IsHot bool }',
      ],
      'cook.go': ['package oven', '> func a(o Oven) { o.IsHot() }', 'func b(s Sign) bool { return s.IsHot }'],
    },
  ],
])('finds %s', (_, symbol, project) => expectMarkedLines(symbol, project));

it('takes a field of a named type over a key of a parameter’s', async () => {
  const root = folder({
    'a.ts': 'export class Oven {\n  load(tray: { slotId: number }) {}\n}\n',
    'types.ts': 'export type Tray = Readonly<{ slotId: number }>;\n',
  });
  expect((await refs(root, 'slotId')).symbols.map(({ name }) => name)).toEqual(['Tray.slotId']);
});

it('lists once a possible use that namesakes share', async () => {
  const root = folder({
    'a.py': 'class Oven:\n    def warm_up(self): pass\nclass Pan:\n    def warm_up(self): pass\n',
    'b.py': 'def cook(thing):\n    thing.warm_up()\n',
  });
  const answer = await refs(root, 'warm_up');
  expect(answer.symbols.map(({ uses }) => uses.length)).toEqual([1, 1]);
  expect(formatAnswer(answer).match(/b\.py|1 that is listed above/g)).toEqual([
    'b.py',
    '1 that is listed above',
  ]);
});

it('names the users of a symbol in its own file', async () => {
  const root = folder({ 'a.py': 'def _warm(): pass\ndef bake():\n    _warm()\n' });
  const text = formatAnswer(await impact(root, '_warm'));
  expect(text).toContain('Used in its own file by: bake');
  expect(text).not.toContain('users: none found');
});
