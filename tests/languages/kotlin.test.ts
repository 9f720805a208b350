import { beforeAll, describe, expect, it } from 'vitest';
import { analyze } from '../../src/lib.js';
import { testCases } from '../support/cases.js';
import {
  analyzeFiles,
  diagnostics,
  endpoints,
  exported,
  fileOf,
  namedEdges,
  symbolOf,
} from '../support/dna.js';
import { fixture } from '../support/project.js';

const MODEL = 'src/main/kotlin/shop/core/Model.kt';

describe('a Kotlin project', () => {
  let dna;
  beforeAll(async () => {
    dna = await analyze(fixture('languages/kotlin'));
  });

  it('exports what is not hidden', () => {
    expect(exported(dna, MODEL)).toEqual(['TOKEN', 'Cents', 'Order', 'Order.total', 'Order.empty', 'Status']);
    expect(symbolOf(dna, MODEL, 'Status')).toMatchObject({
      kind: 'enum',
      decorators: ['Suppress'],
      loc: { start: 23, end: 24 },
    });
    expect(symbolOf(dna, 'src/main/kotlin/shop/core/Receipts.kt', 'receipt').signature).toBe(
      '(this: Order, width: Int): String',
    );
    expect(fileOf(dna, MODEL).complexity).toBe(1);
    expect(JSON.stringify(dna)).not.toContain('hunter2');
  });

  it('links to the file that declares a name, whatever the file is called', () => {
    expect(namedEdges(dna)).toEqual([
      'OrderController -> Model',
      'OrderController -> Receipts',
      'OrderTest -> Model',
      'Receipts -> Model',
    ]);
  });

  it('finds endpoints and tests', () => {
    expect(endpoints(dna)).toEqual(['GET /orders/{id}', 'PUT /orders/a', 'PUT /orders/b']);
    expect(fileOf(dna, 'src/test/kotlin/shop/core/OrderTest.kt').category).toBe('test');
  });
});

describe('Kotlin names', () => {
  it('cross to Java and back', async () => {
    const dna = await analyzeFiles({
      'text.kt': 'package p\nfun shout(user: Legacy) = user\n',
      'named.kt': '@file:JvmName("Names")\npackage p\nfun first() = 1\n',
      'Legacy.java': 'package p; public class Legacy { Object a = TextKt.shout(this), b = Names.first(); }',
    });
    expect(namedEdges(dna)).toEqual(['Legacy -> named', 'Legacy -> text', 'text -> Legacy']);
    expect(dna.dependencies.circularDeps).toEqual([]);
  });

  it('reach functions and extensions of the package, unless something nearer has the name', async () => {
    const declarations = {
      plain: 'fun plain() = 1',
      slug: 'fun String.slug() = this',
      hidden: 'private fun hidden() = 1',
      local: 'val local = 1',
      label: 'val label = 1',
      save: 'fun Int.save() = 1',
      Store: 'class Store {\n  fun save() = 1\n}',
    };
    const dna = await analyzeFiles({
      ...Object.fromEntries(
        Object.entries(declarations).map(([name, code]) => [`${name}.kt`, `package p\n${code}\n`]),
      ),
      'use.kt':
        'package p\nfun use(local: Store) {\n  plain()\n  "a".slug()\n  hidden(label = local.save())\n  // label\n}\n',
    });
    expect(namedEdges(dna)).toEqual(['use -> Store', 'use -> plain', 'use -> slug']);
  });

  testCases([
    {
      name: 'pick an overloaded extension by its receiver',
      files: {
        'cat.kt': 'package m\nfun Cat.toDto() = 1\n',
        'dog.kt': 'package m\nfun Dog.toDto() = 1\n',
        'use.kt': 'package u\nimport m.toDto\nfun use(dog: Dog) = dog.toDto()\n',
      },
      namedEdges: ['use -> dog'],
    },
    {
      name: 'go to their own platform’s declaration, or else to the common one',
      files: {
        'src/commonMain/kotlin/Clock.kt': 'expect class Clock\n',
        'src/jvmMain/kotlin/Clock.kt': 'actual class Clock\n',
        'src/jvmMain/kotlin/Timer.kt': 'class Timer(val clock: Clock)\n',
        'src/commonTest/kotlin/Checks.kt': 'class Checks(val clock: Clock)\n',
      },
      edges: [
        'src/commonTest/kotlin/Checks.kt -> src/commonMain/kotlin/Clock.kt',

        'src/jvmMain/kotlin/Clock.kt -> src/commonMain/kotlin/Clock.kt',

        'src/jvmMain/kotlin/Timer.kt -> src/jvmMain/kotlin/Clock.kt',
      ],
    },
  ]);
});

describe('Kotlin that the grammar does not know', () => {
  it.each([
    '@Retention(SOURCE) @Qualifier annotation class A {\n  fun f() {}\n}',
    'class A(b: B) : B by b {\n  fun f() {}\n}',
    'class A { fun f() = 1 }',
    'class A\n// Why.\n@Inject\ninternal constructor() {\n  fun f() {}\n}',
    'class A {\n  @get:JvmName("x")\n  private val x = 1\n  fun f() {\n    val y = 1\n    get("/")\n    where?.open()\n  }\n}',
    'class A {\n  context(log: Log)\n  fun f() = when (x) {\n    is B<*> if x.ok -> $$"${a#}"\n    else -> ""\n  }\n}',
  ])('is read: %j', async (code) => {
    const dna = await analyzeFiles({ 'A.kt': `${code}\n` });
    expect(exported(dna, 'A.kt')).toEqual(['A', 'A.f']);
    expect(diagnostics(dna, 'partly-parsed')).toEqual([]);
  });

  it.each(['{\n    val = = )(\n  }', '{\n    if (a >'])(
    'costs only the broken function: %j',
    async (body) => {
      const dna = await analyzeFiles({
        'A.kt': `class A {\n  fun before() {}\n  fun half() ${body}\n  fun after() {}\n}\n`,
      });
      expect(exported(dna, 'A.kt')).toEqual(expect.arrayContaining(['A', 'A.before', 'A.after']));
      expect(diagnostics(dna, 'partly-parsed')).toHaveLength(1);
    },
  );
});

it('masks the strings in what the Kotlin grammar is not shown', async () => {
  const dna = await analyzeFiles({
    'A.kt': 'class A : B by make("hunter2") {\n}\nfun f(a: String = $$"hunter2") {}\n',
  });
  expect(exported(dna, 'A.kt')).toEqual(['A', 'f']);
  expect(JSON.stringify(dna)).not.toContain('hunter2');
});

testCases([
  {
    name: 'a Kotlin import brings every overload of an extension on one type',
    files: {
      'rules/Rule.kt': 'package rules\n\nclass Rule<T>\n',
      'rules/Lists.kt': 'package rules\n\nfun Rule<List<Int>>.atMost(size: Int) = size\n',
      'rules/Texts.kt': 'package rules\n\nfun Rule<String>.atMost(size: Int) = size\n',
      'app/Form.kt': 'package app\n\nimport rules.atMost\n\nval form = check { atMost(3) }\n',
    },
    namedEdges: ['Form -> Lists', 'Form -> Texts', 'Lists -> Rule', 'Texts -> Rule'],
    unresolved: [],
  },
]);

testCases([
  {
    name: 'a lambda keeps its uses beside raw strings with quotes, and beside a line that does not parse',
    files: {
      'Oven.kt': 'class Oven\n',
      'Raw.kt': 'class Raw : Spec({\n  listOf(""""a\\""""", """""""").map(::Oven)\n})\n',
      'Odd.kt': 'class Odd : Spec({\n  val = = 1\n  it("heats") {\n    Oven()\n  }\n})\n',
    },
    namedEdges: ['Odd -> Oven', 'Raw -> Oven'],
  },
  {
    name: 'a class uses what it delegates to, and not what a comment names',
    files: {
      'Fans.kt': 'object Fans\n',
      'Cook.kt': 'class Cook\n',
      'Oven.kt': '// Made by Cook {\nclass Oven : Fan by Fans.plain {\n}\n',
    },
    namedEdges: ['Oven -> Fans'],
  },
  {
    name: 'a module sees what the script above it gives to its subprojects, and an extension of a base class',
    files: {
      'settings.gradle.kts': 'include("core", "apps:shop")\n',
      'core/build.gradle.kts': '',
      'apps/build.gradle.kts': 'subprojects {\n  dependencies { "implementation"(project(":core")) }\n}\n',
      'apps/shop/build.gradle.kts': '',
      'core/src/main/kotlin/Oven.kt': 'package core\nclass Oven : Device()\n',
      'core/src/main/kotlin/Device.kt': 'package core\nopen class Device\nfun Device.start() {}\n',
      'core/src/main/kotlin/Clock.kt': 'package core\nclass Clock\nfun Clock.start() {}\n',
      'apps/shop/src/main/kotlin/Shop.kt': 'package shop\nimport core.*\nfun open() = Oven().start()\n',
    },
    namedEdges: ['Oven -> Device', 'Shop -> Device', 'Shop -> Oven'],
  },
]);
