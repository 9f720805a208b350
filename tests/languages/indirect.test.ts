// Dependencies that no plain import states.
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/lib.js';
import { expectMarkedLines } from '../queries/refs/marked-lines.js';
import { testCases } from '../support/cases.js';
import { folder } from '../support/project.js';

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));

describe('JavaScript', () =>
  testCases([
    {
      name: 'JSDoc imports count, but not those of an example or in TypeScript',
      files: {
        ...empty('a.js', 'b.js', 'c.js'),
        'main.js':
          "/**\n * @import {\n *   A } from './a.js'\n * @param {import('./b.js').B} b\n * @example import('./c.js')\n */",
        'typed.ts': "/** @import { A } from './a.js' */",
      },
      edges: ['main.js -> a.js', 'main.js -> b.js'],
    },
    {
      name: 'the script of a worker or a child process is an edge, and never unresolved',
      files: {
        ...empty('a.ts', 'jobs/b.js', 'c.js'),
        'main.js': [
          "new SharedWorker(new URL('a.ts', import.meta.url));",
          "fork(path.join(__dirname, 'jobs', 'b.js'));",
          "new Worker('./built.js'); new URL('./c.js', location.href);",
        ].join('\n'),
      },
      edges: ['main.js -> a.ts', 'main.js -> jobs/b.js'],
      unresolved: [],
    },
    {
      name: 'Deno’s import maps and workspace members',
      files: {
        'deno.jsonc': { importMap: './maps/all.json', workspace: ['./cards'] },
        'maps/all.json': { imports: { '$lib/': '../lib/', '$lib/old.ts': '../new.ts', oak: 'jsr:@oak/oak' } },
        'cards/deno.json': { name: '@game/cards', exports: { './suits': './suits.ts' } },
        ...empty('lib/a.ts', 'new.ts', 'cards/suits.ts'),
        'main.ts': "import '$lib/a.ts'; import '$lib/old.ts'; import '@game/cards/suits'; import 'oak';",
      },
      edges: ['main.ts -> cards/suits.ts', 'main.ts -> lib/a.ts', 'main.ts -> new.ts'],
      external: ['oak'],
    },
    {
      name: 'the projects of Rush',
      files: {
        'rush.json': '{ /* all */ "projects": [{ "projectFolder": "app" }, { "projectFolder": "cards" }] }',
        'app/package.json': { name: 'app', dependencies: { cards: '~1.0.0' } },
        'app/index.js': "require('cards');",
        'cards/package.json': { name: 'cards', main: 'index.js' },
        'cards/index.js': '',
      },
      edges: ['app/index.js -> cards/index.js'],
    },
  ]));

testCases([
  {
    name: 'a Go name leads to each variant that can be built with its user',
    files: {
      'go.mod': 'module example.com/game',
      'beep_windows.go': 'package game\nfunc beep() {}',
      'beep_other.go': '//go:build !windows && !mute\n\npackage game\nfunc beep() {}',
      'beep_mute.go': '//go:build unix && mute\n\npackage game\nfunc beep() {}',
      'any.go': 'package game\nfunc a() { beep() }',
      'loud_linux.go': '//go:build !mute\n\npackage game\nfunc b() { beep() }',
    },
    edges: [
      'any.go -> beep_mute.go',
      'any.go -> beep_other.go',
      'any.go -> beep_windows.go',
      'loud_linux.go -> beep_other.go',
    ],
  },
  {
    name: 'a Kotlin `actual` leads to its `expect`, and a class to that of each flavour',
    files: {
      'src/commonMain/kotlin/Beep.kt': 'package game\nexpect fun beep()',
      'src/commonMain/kotlin/Play.kt': 'package game\nfun play() = beep()',
      'src/iosMain/kotlin/Ios.kt': 'package game\nactual fun beep() {}',
      'src/iosMain/kotlin/Loud.kt': 'package game\nfun beep(times: Int) {}',
      'src/free/java/Ads.java': 'package game; class Ads {}',
      'src/paid/java/Ads.java': 'package game; class Ads {}',
      'src/main/java/Shop.java': 'package game; class Shop { Ads ads; }',
    },
    edges: [
      'src/commonMain/kotlin/Play.kt -> src/commonMain/kotlin/Beep.kt',
      'src/iosMain/kotlin/Ios.kt -> src/commonMain/kotlin/Beep.kt',
      'src/main/java/Shop.java -> src/free/java/Ads.java',
      'src/main/java/Shop.java -> src/paid/java/Ads.java',
    ],
  },
  {
    name: 'the type of a Swift typed throw',
    files: {
      'Foul.swift': 'enum Foul: Error {}',
      'Play.swift': 'func play() throws(Foul) {}',
      'Rest.swift': '// throws(Foul)\nfunc rest() {}',
    },
    edges: ['Play.swift -> Foul.swift'],
  },
  {
    name: 'C++ modules, partitions and implementation units',
    files: {
      'deck.cppm':
        'module;\n#include <vector>\nexport module game.deck;\nexport import :suit;\nexport { int deal(); }\nexport namespace game { class Deck {}; }',
      'suit.ixx': 'export module game.deck:suit;\nexport enum Suit { clubs };',
      'deck.cpp': 'module game.deck;\nint deal() { return 1; }',
      'main.cpp': 'import std;\nimport fmt;\nimport game.deck;\nint main() { int module; return deal(); }',
    },
    edges: ['deck.cpp -> deck.cppm', 'deck.cppm -> suit.ixx', 'main.cpp -> deck.cppm'],
    exported: { 'deck.cppm': ['deal', 'Deck'] },
    external: ['fmt'],
  },
  {
    name: 'two builds that share only a name are apart, unless one names the other',
    files: {
      'one/Gemfile': '',
      'one/lib/receipt.rb': 'class Receipt; end',
      'two/Gemfile': "gem 'receipts'",
      'two/lib/till.rb': 'Receipt.new',
      'three/Gemfile': "gem 'shared', path: '../one'",
      'three/lib/till.rb': 'Receipt.new',
      'api/pyproject.toml': '[project]\nname = "api"',
      'api/main.py': 'import helpers\nimport game_rules',
      'jobs/pyproject.toml': '[project]\nname = "jobs"',
      'jobs/helpers.py': '',
      'rules/pyproject.toml': '[project]\nname = "game-rules"',
      'rules/game_rules.py': '',
      'left/pom.xml': '<project><artifactId>left</artifactId></project>',
      'left/src/main/java/app/Record.java': 'package app; public class Record {}',
      'right/pom.xml': '<project><artifactId>right</artifactId></project>',
      'right/src/main/java/app/Till.java': 'package app; class Till { Record last; }',
    },
    edges: ['api/main.py -> rules/game_rules.py', 'three/lib/till.rb -> one/lib/receipt.rb'],
  },
]);

test('PHP classes in doc comments are type-only edges, and those in strings dynamic', async () => {
  const root = folder({
    ...Object.fromEntries(
      ['Card', 'Dealer', 'Hand'].map((name) => [`${name}.php`, `<?php namespace Game; class ${name} {}`]),
    ),
    'Table.php':
      "<?php namespace Game;\n/** @return array<int, Card> Hand made */\nfunction seat() { return make('Game\\Dealer'); }",
  });
  expect((await analyze(root)).dependencies.edges).toEqual([
    { from: 'Table.php', to: 'Card.php', type: 'import', typeOnly: true },
    { from: 'Table.php', to: 'Dealer.php', type: 'dynamic', typeOnly: false },
  ]);
});

test.each(['unix', 'windows'])(
  'the %s one of two Rust functions that `cfg` chooses between has the caller',
  (system) => {
    const line = (each: string) =>
      `${each === system ? '> ' : ''}#[cfg(${each})] pub use self::${each}::beep;`;
    return expectMarkedLines(`${system}.rs:beep`, {
      'src/lib.rs': ['mod sys;', '> fn play() { sys::beep(); }'],
      'src/sys/mod.rs': [
        '#[cfg(unix)] mod unix;',
        '#[cfg(windows)] mod windows;',
        line('unix'),
        line('windows'),
      ],
      'src/sys/unix.rs': ['pub fn beep() {}'],
      'src/sys/windows.rs': ['pub fn beep() {}'],
    });
  },
);

test('a Kotlin `actual` has the callers in common code and in the tests of its platform', () =>
  expectMarkedLines('Ios.kt:beep', {
    'src/commonMain/kotlin/Beep.kt': ['expect fun beep()'],
    'src/iosMain/kotlin/Ios.kt': ['actual fun beep() {}'],
    'src/jvmMain/kotlin/Jvm.kt': ['actual fun beep() {}'],
    'src/commonMain/kotlin/Play.kt': ['> fun play() = beep()'],
    'src/iosTest/kotlin/Try.kt': ['> fun onPhone() = beep()'],
    'src/jvmTest/kotlin/Try.kt': ['fun onDesk() = beep()'],
  }));
