import { expect, it } from 'vitest';
import { formatAnswer, outline, show } from '../../src/lib.js';
import { folder } from '../support/project.js';

it.each([
  ['a.ts', 'export function game() {\n', '  const deal = (n: number) => n;', '\n  run({ done() {} });\n}'],
  ['a.py', 'def game():\n', '    def deal(n): pass', '\n    x = 1'],
  ['a.go', 'package a; func game() {\n', '\tdeal := func(n int) {}', '\n}'],
  ['a.rs', 'fn game() {\n', '    fn deal(n: u8) {}', '\n}'],
  ['a.kt', 'fun game() {\n', '  fun deal(n: Int) {}', '\n}'],
  ['a.swift', 'func game() {\n', '  func deal(n: Int) {}', '\n}'],
  ['a.cs', 'class game { void Run() {\n', '  int deal(int n) => n;', '\n} }'],
  ['a.cpp', 'void game() {\n', '  auto deal = [](int n) { return n; };', '\n}'],
  ['a.php', '<?php function game() {\n', '  function deal($n) {}', '\n}'],
])('outline and show know a nested function in %s', async (path, before, own, after) => {
  const root = folder({ [path]: `${before}${own}${after}\n` });
  expect((await show(root, 'deal')).source).toBe(own);
  expect(formatAnswer(await outline(root, path))).toMatch(/\n +2 -deal(\(.*n.*)?\n$/);
});

it('knows the methods and computed values of an options component', async () => {
  const script =
    'export default {\n  computed: {\n    score() {},\n  },\n  methods: {\n    deal: function () {},\n  },\n};';
  const root = folder({
    'Hand.vue': `<script>\n${script}\n</script>\n`,
    'shop.js': 'class Shop { deal() {} }\n',
  });
  expect(formatAnswer(await outline(root, 'Hand.vue'))).toContain('\n 4 score()\n 7 deal()\n');
  expect((await show(root, 'Hand.deal')).source).toBe('    deal: function () {},');
  expect((await show(root, 'deal')).candidates.map(({ path }) => path)).toEqual(['shop.js', 'Hand.vue']);
});
