import { beforeAll, describe, expect, it } from 'vitest';
import { analyze } from '../../src/lib.js';
import { testCases } from '../support/cases.js';
import {
  analyzeFiles,
  diagnostics,
  edges,
  endpoints,
  exported,
  fileOf,
  namedEdges,
  symbolOf,
} from '../support/dna.js';
import { fixture } from '../support/project.js';

const ORDER = 'core/src/main/java/com/shop/core/Order.java';

describe('a Java project of two Maven modules', () => {
  let dna;
  beforeAll(async () => {
    dna = await analyze(fixture('languages/java'));
  });

  it('exports what is public', () => {
    expect(exported(dna, ORDER)).toEqual([
      'Order',
      'Order.TOKEN',
      'Order.Order',
      'Order.total',
      'Order.compareTo',
      'Order.Listener',
      'Listener.placed',
    ]);
    expect(symbolOf(dna, ORDER, 'Order.total').signature).toBe('(): int throws ArithmeticException');
    expect(symbolOf(dna, ORDER, 'Order.compareTo')).toMatchObject({
      kind: 'method',
      decorators: ['Override'],
      loc: { start: 22, end: 25 },
    });
    expect(fileOf(dna, ORDER).complexity).toBe(3);
    expect(JSON.stringify(dna)).not.toContain('hunter2');
  });

  it('links each used name, and sees no cycle within a package', () => {
    expect(namedEdges(dna)).toEqual([
      'Line -> Order',
      'Order -> Line',
      'OrderController -> Order',
      'OrderTest -> Order',
    ]);
    expect(dna.dependencies.circularDeps).toEqual([]);
    expect(dna.dependencies.external).toEqual([{ name: 'org.springframework', files: 1 }]);
    expect(dna.diagnostics.filter(({ path }) => path)).toEqual([]);
  });

  it('finds endpoints and tests', () => {
    expect(endpoints(dna)).toEqual(['GET /orders/{id}', 'POST /orders']);
    expect(fileOf(dna, 'core/src/test/java/com/shop/core/OrderTest.java').category).toBe('test');
  });
});

describe('Java names', () => {
  it('are found through static, nested and qualified forms, but not in comments or strings', async () => {
    const types = ['Maths', 'Outer', 'Full', 'Marker', 'Unused'];
    const dna = await analyzeFiles({
      ...Object.fromEntries(types.map((name) => [`a/${name}.java`, `package a; public class ${name} {}`])),
      'b/User.java': `package b;
import static a.Maths.max;
import a.Outer.Inner;
import a.*;
// import a.Unused;
@Marker class User<Unused> { Unused value; String s = "import a.Unused;"; int n = a.Full.SIZE; }`,
    });
    expect(namedEdges(dna)).toEqual(['User -> Full', 'User -> Marker', 'User -> Maths', 'User -> Outer']);
  });

  testCases([
    {
      name: 'go by import, then package, then wildcard, and nowhere when ambiguous',
      files: {
        'a/List.java': 'package a; public class List {}',
        'a/Near.java': 'package a; public class Near {}',
        'b/Near.java': 'package b; public class Near {}',
        'b/Twin.java': 'package b; public class Twin {}',
        'b/Hidden.java': 'package b; class Hidden {}',
        'c/Twin.java': 'package c; public class Twin {}',
        'a/User.java':
          'package a; import java.util.List; import b.*; import c.*; class User { List l; Near n; Twin t; Hidden h; }',
      },
      edges: ['a/User.java -> a/Near.java'],
    },
  ]);

  it('go to the nearest module and source set that declares them', async () => {
    const util = 'package p; public class Util {}';
    const user = 'package p; class User { Util util; Stub stub; }';
    const dna = await analyzeFiles({
      'a/build.gradle': '',
      'b/build.gradle': '',
      'c/build.gradle': "dependencies { implementation project(':b') }",
      'd/build.gradle': '',
      'a/src/main/java/Util.java': util,
      'a/src/test/java/Stub.java': 'package p; class Stub { Util util; }',
      'b/src/main/java/Util.java': util,
      'a/src/main/java/User.java': user,
      'c/src/main/java/User.java': user,
      'd/src/main/java/User.java': user,
    });
    expect(edges(dna)).toEqual([
      'a/src/main/java/User.java -> a/src/main/java/Util.java',
      'a/src/test/java/Stub.java -> a/src/main/java/Util.java',
      'c/src/main/java/User.java -> b/src/main/java/Util.java',
    ]);
  });

  it('make a cycle between packages, and are unresolved only when they are our own', async () => {
    const dna = await analyzeFiles({
      'A.java':
        'package com.shop.a;\nimport com.shop.b.B;\nimport com.shop.b.Gone;\nimport com.shop.b.R;\npublic class A {}',
      'B.java':
        'package com.shop.b; import com.shop.a.A; import com.google.common.io.Files; public class B {}',
    });
    expect(dna.dependencies.circularDeps).toEqual([['A.java', 'B.java']]);
    expect(diagnostics(dna, 'unresolved-import')).toMatchObject([{ path: 'A.java', line: 3 }]);
    expect(dna.dependencies.external).toEqual([{ name: 'com.google.common', files: 1 }]);
  });
});

testCases([
  {
    name: 'keeps the declarations around a half-written Java method',
    files: {
      'A.java':
        'public class A {\n  public void before() {}\n  public void half(int a) {\n    if (a >\n  public void after() {}\n}\n',
    },
    exported: { 'A.java': expect.arrayContaining(['A', 'A.before', 'A.after']) },
  },
]);

it('classes Java files by their source set, not by what their packages are called', async () => {
  const categories = {
    'src/main/java/com/shop/vendor/Vendor.java': 'production',
    'src/main/java/com/shop/test/BloodTest.java': 'production',
    'src/integrationTest/java/Setup.java': 'test',
    'src/jmh/java/Parse.java': 'benchmark',
    'OrderTest.java': 'test',
  };
  const dna = await analyzeFiles(
    Object.fromEntries(Object.keys(categories).map((path) => [path, 'class A {}'])),
  );
  for (const [path, category] of Object.entries(categories))
    expect(fileOf(dna, path).category, path).toBe(category);
});
