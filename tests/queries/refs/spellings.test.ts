import { expect, it } from 'vitest';
import { formatAnswer, refs } from '../../../src/lib.js';
import { folder } from '../../support/project.js';
import { expectMarkedLines, type Project } from './marked-lines.js';

it.each<[string, string, Project]>([
  [
    'a Dart constant in a string',
    'unit',
    { 'a.dart': ["const unit = 'mm';", "> final label = '3 $unit';", "final plain = 'a unit';"] },
  ],
  [
    'a Dart local function',
    'half',
    {
      'a.dart': [
        'int f() {',
        '  int half(int n) { return n; }',
        '>   return half(2);',
        '}',
        'int g(half) => half(1);',
      ],
    },
  ],
  [
    'a Dart field in a pattern',
    'Pot.rim',
    {
      'a.dart': [
        'class Pot { int rim = 1; }',
        'f(p) {',
        '?   switch (p) { case Pot(:final rim): break; }',
        '}',
      ],
    },
  ],
  [
    'a Kotlin property in a string of another file',
    'peak',
    {
      'A.kt': ['package kiln', 'val peak = 1'],
      'B.kt': ['package kiln', '> fun f() = "up to $peak."', 'fun g() = "\\$peak"'],
      'C.kt': ['package kiln', 'fun h(peak: Int) = "$peak"'],
    },
  ],
  [
    'a Kotlin infix call',
    'Pot.onto',
    { 'A.kt': ['class Pot {', '  infix fun onto(o: Pot) = o', '}', '> fun f(p: Pot) = p onto p'] },
  ],
  [
    'a field of a Scala case class',
    'Pot.rim',
    { 'A.scala': ['case class Pot(rim: Int)', 'object A {', '>   def f(p: Pot) = p.rim', '}'] },
  ],
  [
    'a method of a Scala implicit class',
    'loud',
    {
      'A.scala': [
        'object A {',
        '  implicit class Text(s: String) {',
        '    def loud = s',
        '  }',
        '?   val a = "a".loud',
        '}',
      ],
    },
  ],
  [
    'a Scala method that an import renames',
    'Kiln.fire',
    {
      'Kiln.scala': ['package a', 'object Kiln {', '  def fire() = 1', '}'],
      'B.scala': ['package b', '> import a.Kiln.{fire => burn}', '> object B { burn() }'],
    },
  ],
  [
    'a method of a Zig file that is a struct',
    'fill',
    {
      'Pot.zig': ['const Pot = @This();', 'pub fn fill(self: *Pot) void {}'],
      'a.zig': [
        'const Pot = @import("Pot.zig");',
        'fn f(p: *Pot) void {',
        '?     p.fill();',
        '    std.mem.fill();',
        '}',
      ],
    },
  ],
  [
    'a Zig declaration literal',
    'Pot.make',
    { 'a.zig': ['const Pot = struct {', '    fn make() Pot {}', '};', '? const p: Pot = .make();'] },
  ],
  [
    'a module that is one of two',
    'gas.js:light',
    {
      'gas.js': ['exports.light = () => 1;'],
      'wood.js': ['exports.light = () => 2;'],
      'a.js': [
        "const fuel = hot ? require('./gas') : require('./wood');",
        '? fuel.light();',
        'lamp.light();',
      ],
    },
  ],
  [
    'a Neovim module, from its plugin script and a command',
    'fire',
    {
      'lua/kiln/init.lua': ['local M = {}', 'function M.fire() end', 'return M'],
      'plugin/kiln.lua': ["> require('kiln').fire()"],
      'lua/keys.lua': ['? vim.cmd("lua require(\'kiln\').fire()")'],
    },
  ],
  [
    'a shell function in a trap',
    'tidy',
    { 'a.sh': ['tidy() { :; }', "> trap 'tidy $?' EXIT", "echo 'tidy up'"] },
  ],
  [
    'a Rust constant in a format string',
    'PEAK',
    {
      'a.rs': [
        'const PEAK: u8 = 1;',
        '> fn f() { println!("{PEAK:>3}"); }',
        'fn g() { println!("{{PEAK}}"); }',
      ],
    },
  ],
  [
    'a Rust function that serde names',
    'cone',
    { 'a.rs': ['fn cone() -> u8 { 6 }', 'struct K {', '>   #[serde(default = "cone")]', '  a: u8,', '}'] },
  ],
  [
    'a C# attribute without its suffix',
    'FiredAttribute',
    {
      'A.cs': ['class FiredAttribute : System.Attribute {}'],
      'B.cs': ['> [Fired]', 'class B { int Fired; }'],
    },
  ],
  [
    'a property that the MVVM Toolkit writes',
    '_heat',
    {
      'A.cs': [
        'partial class A {',
        '  [ObservableProperty] private int _heat;',
        '>   void F() { Heat = 1; }',
        '}',
      ],
    },
  ],
  [
    'a Swift binding',
    'A.lit',
    { 'A.swift': ['struct A {', '  @State var lit = false', '>   func f() { Toggle(isOn: $lit) }', '}'] },
  ],
  [
    'a Swift selector',
    'A.tap',
    { 'A.swift': ['class A {', '  @objc func tap() {}', '>   func f() { add(#selector(tap)) }', '}'] },
  ],
  [
    'a Java type in a link of its package',
    'Pot',
    {
      'a/Pot.java': ['package a;', 'class Pot {}'],
      'a/B.java': ['package a;', '? /** Holds a {@link Pot}. */', 'class B {}'],
    },
  ],
  [
    'a Python function that a test patches',
    'fire',
    { 'a/kiln.py': ['def fire(): pass'], 'test_a.py': ["? patch('a.kiln.fire')", "patch('a.gun.fire')"] },
  ],
  [
    'an Eloquent relation',
    'Kiln.pots',
    { 'a.php': ['<?php', 'class Kiln {', '  function pots() {}', '}', "? Kiln::with('pots.glaze');"] },
  ],
  [
    'a Python constructor',
    'Pot.__init__',
    {
      'a.py': ['class Pot:', '    def __init__(self): pass'],
      'b.py': ['from a import Pot', 'x: Pot = None', '> y = Pot()'],
    },
  ],
  [
    'a Java constructor',
    'Pot.Pot',
    {
      'Pot.java': ['class Pot {', '  Pot(int a) {}', '}'],
      'B.java': ['class B {', '  Pot none;', '>   Object o = new Pot(1);', '}'],
    },
  ],
  [
    'a prop in a tag',
    'PotProps.tone',
    {
      'pot.tsx': [
        'export interface PotProps {',
        '  tone: string;',
        '}',
        'export function Pot(props: PotProps) {}',
      ],
      'page.tsx': [
        "import { Pot } from './pot';",
        '> const a = <Pot tone="ash" />;',
        'const b = <div tone="ash" />;',
      ],
    },
  ],
  [
    'a member in brackets',
    'Pot.spin',
    {
      'pot.ts': [
        'export class Pot {',
        '  spin() {}',
        '}',
        "? new Pot()['spin']();",
        "const words = ['spin'];",
      ],
    },
  ],
  [
    'a PHP callback',
    'Pot.order',
    {
      'a.php': [
        '<?php',
        'class Pot {',
        '  function order() {}',
        "?   function f($a) { usort($a, [$this, 'order']); }",
        '}',
      ],
    },
  ],
  [
    'a field in a C initialiser',
    'pot.rim',
    { 'a.c': ['struct pot { int rim; };', '? struct pot one = { .rim = 1 };'] },
  ],
  [
    'a C# property in a pattern and a short construction',
    'Pot.Rim',
    {
      'A.cs': [
        'class Pot { public int Rim { get; set; } }',
        'class B {',
        '?   bool F(object o) => o is Pot { Rim: 1 };',
        '?   Pot p = new() { Rim = 2 };',
        '}',
      ],
    },
  ],
  [
    'a Python field in a pattern',
    'Pot.rim',
    { 'a.py': ['class Pot:', '    rim: int', 'match p:', '?     case Pot(rim=1): pass'] },
  ],
  [
    'a Kotlin method in a block of apply',
    'Pot.spin',
    {
      'A.kt': [
        'class Pot {',
        '  fun spin() {}',
        '}',
        '? fun f() = Pot().apply { spin() }',
        'fun g() = lazy { spin() }',
      ],
    },
  ],
])('finds %s', (_, symbol, project) => expectMarkedLines(symbol, project));

it.each([
  ['a.py', 'class Pot:\n    def __len__(self): return 1\n', '__len__'],
  ['A.kt', 'class Pot {\n  operator fun plus(o: Pot) = o\n}\n', 'plus'],
])('does not say that an operator in %s has no use', async (path, text, name) => {
  const answer = await refs(folder({ [path]: text }), name);
  expect(formatAnswer(answer).split('\n')[0]).toContain('may be called without its name');
});
