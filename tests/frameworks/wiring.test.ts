// What frameworks and tools wire up without an import.
import { expect, test } from 'vitest';
import { analyze, impact } from '../../src/lib.js';
import { expectMarkedLines } from '../queries/refs/marked-lines.js';
import { testCases } from '../support/cases.js';
import { folder } from '../support/project.js';

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));
const needing = (name: string) => ({ 'package.json': { dependencies: { [name]: '1' } } });

testCases([
  {
    name: 'globs, contexts and templates load the files that fit them',
    files: {
      ...empty(
        'games/a.ts',
        'games/_b.ts',
        'games/deep/c.ts',
        'rules/d.story.tsx',
        'rules/e.tsx',
        'lang/f.js',
      ),
      'vite.ts': "import.meta.glob(['./games/*.ts', '!**/_*']);",
      'pack.js': "require.context('./rules', true, /\\.story\\.tsx?$/);",
      'late.js': 'import(`./lang/${code}.js`); import(`./${anything}`);',
    },
    edges: ['late.js -> lang/f.js', 'pack.js -> rules/d.story.tsx', 'vite.ts -> games/a.ts'],
  },
  {
    name: 'a glob starts from its option `base`',
    files: {
      ...empty('app/near.ts', 'games/a.ts', 'games/b.ts'),
      'app/list.ts': "import.meta.glob(['./*.ts', '!./b.ts'], { base: '../games' });",
    },
    edges: ['app/list.ts -> games/a.ts'],
  },
  {
    name: 'React Native loads each platform’s file that can run with the importer',
    files: {
      ...needing('expo'),
      ...empty('Dice.ios.tsx', 'Dice.android.tsx', 'Cup.tsx', 'Cup.web.tsx'),
      'App.tsx': "import './Dice'; import './Cup';",
      'Bar.ios.tsx': "import './Cup';",
      'Foo.android.tsx': "import './Dice';",
    },
    edges: [
      'App.tsx -> Cup.tsx',
      'App.tsx -> Cup.web.tsx',
      'App.tsx -> Dice.android.tsx',
      'App.tsx -> Dice.ios.tsx',
      'Bar.ios.tsx -> Cup.tsx',
      'Foo.android.tsx -> Dice.android.tsx',
    ],
    unresolved: [],
  },
  {
    name: 'Nuxt imports composables, utilities and listed folders, and the server its own',
    files: {
      'nuxt.config.ts': "export default defineNuxtConfig({ imports: { dirs: ['rules'] } });",
      'app/composables/use-dice.ts': 'export default function () {}',
      'app/composables/deep/hidden.ts': 'export function useHidden() {}',
      'app/utils/score.ts': 'export const total = () => 1;',
      'app/rules/turns.ts': 'export const nextTurn = () => 1;',
      'server/utils/db.ts': 'export const openDb = () => 1;',
      'server/api/a.ts': 'openDb(); useDice();',
      'app/pages/a.vue':
        '<script setup>\nuseDice(); useHidden(); openDb(); // nextTurn()\n</script>\n<template>{{ total() }}</template>',
      'app/pages/b.vue':
        '<script setup>\nconst total = () => nextTurn(); total(); game.useDice();\n</script>',
    },
    edges: [
      'app/pages/a.vue -> app/composables/use-dice.ts',
      'app/pages/a.vue -> app/utils/score.ts',
      'app/pages/b.vue -> app/rules/turns.ts',
      'server/api/a.ts -> server/utils/db.ts',
    ],
  },
  {
    name: 'a Mongoose ref leads to the file that registers the model',
    files: {
      'player.js': "require('mongoose').model('Player', schema);",
      'game.js': "new (require('mongoose').Schema)({ host: { ref: 'Player' } });",
    },
    edges: ['game.js -> player.js'],
  },
  {
    name: 'Django and SQLAlchemy name classes in strings',
    files: {
      'club/models.py': 'class Player(Model): pass',
      'radio/models.py': 'class Player(Model): pass',
      'club/guards.py': 'class Doorman: pass',
      'games/models.py': 'class Game(Model):\n    host = OneToOneField(to="club.Player")',
      'games/migrations/first.py':
        'class Migration(migrations.Migration):\n    f = ForeignKey("club.Player")',
      'settings.py': 'MIDDLEWARE = ["club.guards.Doorman", "other.Doorman"]',
      'db/hand.py': 'class Hand(Base):\n    cards: Mapped[list["Card"]] = relationship()',
      'db/card.py': 'class Card(Base):\n    hand = relationship("Hand")',
    },
    edges: [
      'db/card.py -> db/hand.py',
      'db/hand.py -> db/card.py',
      'games/models.py -> club/models.py',
      'settings.py -> club/guards.py',
    ],
  },
]);

test('a Vuex action is used where it is dispatched or mapped', () =>
  expectMarkedLines('deck.js:deal', {
    'package.json': ['{ "dependencies": { "vuex": "4" } }'],
    'store/deck.js': [
      'export default {',
      '  namespaced: true,',
      '  actions: {',
      '    deal() {},',
      '  },',
      '};',
    ],
    'store/shop.js': ['export default { namespaced: true, actions: { deal() {} } };'],
    'table.js': ["> store.dispatch('deck/deal');"],
    'hand.js': ["> mapActions('deck', ['deal']);"],
    'till.js': ["store.dispatch('shop/deal');"],
  }));

test('a fixture is used by the tests for which it is the nearest of its name', () =>
  expectMarkedLines('tests/conftest.py:deck', {
    'tests/conftest.py': [
      '@pytest.fixture',
      'def deck(): pass',
      '@pytest.fixture',
      '> def hand(deck): pass',
      'def helper(other): pass',
    ],
    'tests/test_a.py': [
      '> def test_a(deck: Deck): pass',
      '> @pytest.mark.usefixtures("deck")',
      'def test_b(): pass',
    ],
    'tests/test_b.py': ['@pytest.mark.parametrize("deck", [1])', 'def test_a(deck): pass'],
    'tests/own/conftest.py': ['@pytest.fixture', 'def deck(): pass'],
    'tests/own/test_c.py': ['def test_a(deck): pass'],
  }));

test('a test reaches what the fixtures of a plugin use, with no edge in the snapshot', async () => {
  const root = folder({
    'dice.py': 'def roll(): pass',
    'conftest.py': 'pytest_plugins = ["extras"]',
    'extras.py': 'from dice import roll\n@pytest.fixture(name="throw")\ndef make_throw(): pass',
    'tests/test_a.py': 'def test_a(throw): pass',
    'tests/test_b.py': 'def test_b(): pass',
  });
  const tests = (await impact(root, 'dice.py')).tests.map(({ path }) => path);
  expect(tests.filter((path) => path.startsWith('tests/'))).toEqual(['tests/test_a.py']);
  expect((await analyze(root)).dependencies.edges.map(({ from }) => from)).toEqual([
    'conftest.py',
    'extras.py',
  ]);
});
