import { beforeAll, describe, expect, it } from 'vitest';
import { analyze } from '../../src/lib.js';
import { testCases } from '../support/cases.js';
import { cli } from '../support/cli.js';
import { analyzeFiles, edges, exported, fileOf, paths, symbolOf } from '../support/dna.js';
import { fixture } from '../support/project.js';

const SHAPE = 'api/geo/shape.h';

describe('a C++ project', () => {
  let root;
  let dna;
  beforeAll(async () => {
    root = fixture('languages/cpp');
    dna = await analyze(root);
  });

  it('follows includes from the roots that CMake names', () => {
    expect(edges(dna)).toEqual([
      `${SHAPE} -> api/geo/point.hpp`,
      `src/shape.cpp -> ${SHAPE}`,
      `src/shape_test.cc -> ${SHAPE}`,
    ]);
    expect(dna.dependencies.external).toEqual([{ name: 'boost', files: 1 }]);
    expect(dna.diagnostics.filter(({ path }) => path)).toEqual([]);
  });

  it('exports the public members of a class behind an export macro', () => {
    expect(exported(dna, SHAPE)).toEqual([
      'Shape',
      'Shape.Shape',
      'Shape.~Shape',
      'Shape.operator=',
      'Shape.operator bool',
      'Shape.area',
      'Shape.centre',
      'Shape.Kind',
      'perimeter',
    ]);
    expect(symbolOf(dna, SHAPE, 'Shape.redraw').exported).toBe(false);
  });

  it('reads templates, concepts and aliases', () => {
    expect(exported(dna, 'api/geo/point.hpp')).toEqual(['Number', 'Point', 'Point.length', 'Pixel']);
    expect(symbolOf(dna, 'api/geo/point.hpp', 'Point').loc).toEqual({ start: 8, end: 12 });
  });

  it('gives signatures without default strings', () => {
    const signature = (name) => symbolOf(dna, SHAPE, name).signature;
    expect(signature('Shape')).toBe('final : public Figure');
    expect(signature('Shape.Shape')).toBe('(const std::string& key = "…")');
    expect(signature('Shape.area')).toBe('() const noexcept: double');
    expect(signature('Shape.centre')).toBe('() const: Point<double>');
  });

  it('tells out-of-line methods from functions of a namespace', () => {
    expect(fileOf(dna, 'src/shape.cpp').symbols).toMatchObject([
      { name: 'halve', kind: 'function', exported: false },
      { name: '~Shape', kind: 'method', parent: 'Shape' },
      { name: 'area', kind: 'method', parent: 'Shape' },
      { name: 'perimeter', kind: 'function', exported: true },
    ]);
  });

  it('counts a .h file as C++ where it is', async () => {
    expect(dna.metadata.languages.map(({ id }) => id)).toEqual(['cpp']);
    expect(paths(await analyze(root, { languages: ['cpp'] }))).toContain(SHAPE);
    expect(paths(await analyze(root, { languages: ['c'] }))).toEqual([]);
  });

  it('finds references inside function bodies', () => {
    expect(cli(['refs', 'halve'], { cwd: root }).stdout).toContain('Shape.area 12');
  });
});

describe('C++ files', () => {
  testCases([
    {
      name: "reads Qt's sections",
      files: {
        'a.h':
          'class Dial : public QWidget {\n Q_OBJECT\n Q_PROPERTY(int a READ a)\npublic slots:\n void turn();\nsignals:\n void turned();\nprivate slots:\n void tick();\n};',
      },
      exported: { 'a.h': ['Dial', 'Dial.turn', 'Dial.turned'] },
    },
    {
      name: 'finds no include or declaration in a raw string',
      files: {
        'a.cpp': 'auto text = R"x(\n#include "b.h"\n)" int fake() {}\n)x";\nint real() { return 1\'000; }',
        'b.h': '',
      },
      edges: [],
      exported: { 'a.cpp': ['text', 'real'] },
    },
  ]);

  it('does not count a reference as a decision', async () => {
    const dna = await analyzeFiles({ 'a.cpp': 'void f(T&& a, T &&b) { try { g(a && b); } catch (...) {} }' });
    expect(fileOf(dna, 'a.cpp').complexity).toBe(2);
  });

  testCases([
    {
      name: 'keeps the members around a half-written method',
      files: {
        'a.hpp': 'struct A {\n  void a() {}\n  void b() {\n    if (x) {\n  void c() {\n  }\n};\nint d();\n',
      },
      exported: { 'a.hpp': ['A', 'A.a', 'A.c', 'd'] },
    },
  ]);
});
