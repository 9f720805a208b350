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

const ORDER = 'src/Shop.Core/Order.cs';
const project = (items = '') =>
  `<Project Sdk="Microsoft.NET.Sdk.Web"><ItemGroup>${items}</ItemGroup></Project>`;

describe('a C# solution', () => {
  let dna;
  beforeAll(async () => {
    dna = await analyze(fixture('languages/csharp'));
  });

  it('exports what is public', () => {
    expect(exported(dna, ORDER)).toEqual([
      'Order',
      'Order.Token',
      'Order.Lines',
      'Order.Total',
      'Order.operator+',
    ]);
    expect(symbolOf(dna, ORDER, 'Order.Total').signature).toBe('(string coupon = "…"): int');
    expect(symbolOf(dna, 'src/Shop.Web/OrdersController.cs', 'OrdersController').decorators).toEqual([
      'ApiController',
      'Route',
    ]);
    expect(fileOf(dna, ORDER).complexity).toBe(3);
    expect(JSON.stringify(dna)).not.toContain('hunter2');
  });

  it('links each used name, and sees no cycle within a namespace', () => {
    expect(namedEdges(dna)).toEqual([
      'Line -> Order',
      'Order -> Line',
      'OrdersController -> Order',
      'Totals -> Order',
    ]);
    expect(dna.dependencies.circularDeps).toEqual([]);
    expect(dna.diagnostics.filter(({ path }) => path)).toEqual([]);
  });

  it('finds endpoints and tests', () => {
    expect(endpoints(dna)).toEqual(['GET /api/Orders/{id}', 'GET /api/health', 'POST /api/Orders']);
    expect(fileOf(dna, 'src/Shop.Core.Tests/Totals.cs').category).toBe('test');
  });
});

describe('C# names', () => {
  it('are found through every form of using', async () => {
    const types = ['Maths', 'Aliased', 'Inner', 'Full', 'AuditAttribute', 'Unused'];
    const dna = await analyzeFiles({
      ...Object.fromEntries(
        types.map((name) => [`${name}.cs`, `namespace Lib.Parts; public class ${name} {}`]),
      ),
      'Two.cs': 'namespace First {\n class A {}\n}\nnamespace App {\n namespace Sub {\n  class B {}\n }\n}',
      'Use.cs': `using static Lib.Parts.Maths;
using Other = Lib.Parts.Aliased;
using P = Lib.Parts;
using App.Gone;
namespace App.Web;
// Unused
[P.Audit] class Use { P.Inner a; global::Lib.Parts.Full b; Sub.B c; Unused d; string e = "Lib.Parts.Unused"; }`,
    });
    expect(namedEdges(dna)).toEqual(
      ['Aliased', 'AuditAttribute', 'Full', 'Inner', 'Maths', 'Two'].map((name) => `Use -> ${name}`),
    );
    expect(diagnostics(dna, 'unresolved-import')).toMatchObject([{ path: 'Use.cs', line: 4 }]);
  });

  testCases([
    {
      name: 'are told from properties, and by their type parameters',
      files: {
        'Result.cs': 'class Result {}',
        'ResultOfT.cs': 'class Result<T> {}',
        'User.cs': 'class User {}',
        'Route.cs': 'class Route {}',
        'Limits.cs': 'static class Limits { public const int Most = 1; }',
        'Use.cs':
          '[Route] class Use : Base { Result<int> Run() => Make(User.Identity, Limits.Most, Result); }',
      },
      namedEdges: ['Use -> Limits', 'Use -> ResultOfT'],
    },
    {
      name: 'go to the right part of a partial class',
      files: {
        'Big.cs': 'public partial class Big { void Run() => Parse(); }',
        'Big.Parsing.cs': 'partial class Big { public static void Parse() {} }',
        'Holder.cs': 'class Holder { Big big; }',
        'Caller.cs': 'class Caller { void Run() => Big.Parse(); }',
      },
      namedEdges: ['Big -> Big.Parsing', 'Caller -> Big.Parsing', 'Holder -> Big'],
      exported: { 'Big.Parsing.cs': ['Big.Parse'] },
    },
  ]);

  it('stay within what a project refers to, with its own global usings', async () => {
    const setup = `namespace Microsoft.Extensions.DependencyInjection;
public static class Setup { public static void AddShop(this IServiceCollection all) {} }`;
    const dna = await analyzeFiles({
      'a/a.csproj': project(),
      'b/b.csproj': project(),
      'app/app.csproj': project('<ProjectReference Include="../b/b.csproj" /><Using Include="Shop" />'),
      'a/Setup.cs': setup,
      'b/Setup.cs': setup,
      'b/Item.cs': 'namespace Shop; public class Item {}',
      'b/Other.cs': 'class Other { Item item; }',
      'app/Program.cs': 'builder.Services.AddShop();\nvar item = new Item();',
    });
    expect(edges(dna)).toEqual(['app/Program.cs -> b/Item.cs', 'app/Program.cs -> b/Setup.cs']);
  });

  testCases([
    {
      name: 'give no edge when two usings offer them',
      files: {
        'a/Twin.cs': 'namespace A; public class Twin {}',
        'b/Twin.cs': 'namespace B; public class Twin {}',
        'Use.cs': 'using A; using B; class Use { Twin twin; }',
      },
      edges: [],
    },
    {
      name: 'reach a nested partial type by its file, and its other part by a member',
      files: {
        'Oven.cs': 'public partial class Oven { Tray tray; }',
        'Tray.cs': 'public partial class Oven { public partial class Tray { int slots; } }',
        'Tray.Async.cs': 'public partial class Oven { public partial class Tray { int Free() => slots; } }',
        'Baker.cs': 'class Baker { Oven.Tray tray; }',
      },
      namedEdges: ['Baker -> Tray', 'Oven -> Tray', 'Tray.Async -> Tray'],
    },
    {
      name: 'do not take a static method of a standard type for an extension',
      files: {
        'Lists.cs': 'static class Lists { public static bool Empty<T>(this IEnumerable<T> all) => true; }',
        'Static.cs': 'class Static { IEnumerable<int> None() => Enumerable.Empty<int>(); }',
        'Value.cs': 'class Value { bool Lacks(IEnumerable<int> all) => all.Empty(); }',
      },
      namedEdges: ['Value -> Lists'],
    },
    {
      name: 'lead to the extension of any type, unless the type of another overload is named',
      files: {
        'Lists.cs': 'static class Lists { public static object Boxed<T>(this IEnumerable<T> all) => all; }',
        'Values.cs': 'static class Values { public static object Boxed<T>(this T one) => one; }',
        'Use.cs': 'class Use { object Head(IEnumerable<int> all) => all.First().Boxed(); }',
        'Plain.cs': 'class Plain { object Wrap(int one) => one.Boxed(); }',
      },
      namedEdges: ['Plain -> Values'],
    },
    {
      name: 'lead to an extension unless the file can hold a value that has such a member',
      files: {
        'Bakes.cs': 'static class Bakes { public static void Bake<T>(this T one) {} }',
        'Oven.cs': 'class Oven { public void Bake() {} }',
        'Kitchen.cs': 'class Kitchen { public Oven Main() => null; public static void Bake() {} }',
        'Cook.cs': 'class Cook { void Work(Kitchen room) => room.Main().Bake(); }',
        'Guest.cs': 'class Guest { void Try(Kitchen room, int dough) => dough.Bake(); }',
      },
      namedEdges: ['Cook -> Kitchen', 'Guest -> Bakes', 'Guest -> Kitchen', 'Kitchen -> Oven'],
    },
    {
      name: 'lead to an extension of an everyday name on what a call returns',
      files: {
        'Rule.cs': 'class Rule<T> {}',
        'Rules.cs': 'static class Rules { public static Rule<char> Digit() => null; }',
        'Joins.cs': 'static class Joins { public static int Where<T>(this Rule<T> rule) => 1; }',
        'Use.cs': 'class Use { int Make() => Rules.Digit().Where(); }',
        'Linq.cs': 'class Linq { object Some(int[] all) => all.Where(n => n > 0); }',
      },
      namedEdges: ['Joins -> Rule', 'Rules -> Rule', 'Use -> Joins', 'Use -> Rules'],
    },
    {
      name: 'choose among overloads by a constraint, or else the plainest of one class',
      files: {
        'Pan.cs': 'class Pan : IRound {}',
        'Rounds.cs':
          'static class Rounds { public static void Spin<T>(this T one) where T : class, IRound {} }',
        'Flats.cs': 'static class Flats { public static void Spin<T>(this T one) where T : IFlat {} }',
        'Later.cs': 'static partial class Ask { public static void When<T>(this T one, Func<Task> run) {} }',
        'Now.cs': 'static partial class Ask { public static void When<T>(this T one, Action run) {} }',
        'Use.cs': 'class Use { void Go(Pan pan) { pan.Spin(); pan.When(null); } }',
      },
      namedEdges: ['Use -> Now', 'Use -> Pan', 'Use -> Rounds'],
    },
  ]);
});

it.each([
  [
    'a condition inside a declaration',
    '  public void Odd(\n#if NEW\n    long a) {\n#else\n    string a = "hunter2") {\n#endif\n  }',
  ],
  ['a half-written method', '  public void Half(int a) {\n    if (a >'],
])('keeps the C# declarations around %s', async (_, middle) => {
  const dna = await analyzeFiles({
    'A.cs': `namespace N;\npublic class A {\n  public void Before() {}\n${middle}\n  public void After() {}\n}\n`,
  });
  expect(exported(dna, 'A.cs')).toEqual(expect.arrayContaining(['A', 'A.Before', 'A.After']));
  expect(JSON.stringify(dna)).not.toContain('hunter2');
});
