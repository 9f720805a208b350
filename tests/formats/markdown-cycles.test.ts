import { expect, it } from 'vitest';
import { formatMarkdown } from '../../src/lib.js';
import { analyzeFiles } from '../support/dna.js';
import type { Files } from '../support/project.js';

it.each<[string, boolean, Files]>([
  ['Python', true, { 'a.py': 'import b', 'b.py': 'import a' }],
  ['Ruby', true, { 'a.rb': "require_relative 'b'", 'b.rb': "require_relative 'a'" }],
  [
    'Java',
    false,
    {
      'A.java': 'package a; import b.B; public class A { B b; }',
      'B.java': 'package b; import a.A; public class B { A a; }',
    },
  ],
  [
    'Rust',
    false,
    {
      'Cargo.toml': '[package]\nname = "oven"',
      'src/lib.rs': 'mod a;\nmod b;',
      'src/a.rs': 'use crate::b::B;\npub struct A;',
      'src/b.rs': 'use crate::a::A;\npub struct B;',
    },
  ],
])('the brief warns of a cycle in %s: %s', async (_, warns, files) => {
  const dna = await analyzeFiles(files);
  expect(dna.dependencies.circularDeps).toHaveLength(1);
  expect(formatMarkdown(dna).includes('import cycles')).toBe(warns);
});
