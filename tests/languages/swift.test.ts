import { beforeAll, describe, expect, it } from 'vitest';
import { analyze } from '../../src/lib.js';
import { testCases } from '../support/cases.js';
import { analyzeFiles, diagnostics, edges, exported, fileOf, symbolOf } from '../support/dna.js';
import { fixture } from '../support/project.js';

const BASKET = 'Sources/Basket/Basket.swift';
const ITEM = 'Sources/Basket/Item.swift';
const TOTAL = 'Sources/Basket/Extensions/Basket+Total.swift';
const SLUG = 'Sources/Basket/Extensions/String+Slug.swift';

describe('a Swift package', () => {
  let dna;
  beforeAll(async () => {
    dna = await analyze(fixture('languages/swift'));
  });

  it('links each use to the file that declares the type or the member', () => {
    expect(edges(dna)).toEqual([
      `${BASKET} -> ${TOTAL}`,
      `${BASKET} -> ${SLUG}`,
      `${BASKET} -> ${ITEM}`,
      `${TOTAL} -> ${BASKET}`,
      `${ITEM} -> ${BASKET}`,
      `Tests/BasketTests/SlugTests.swift -> ${SLUG}`,
      `Tool/Tool.swift -> ${BASKET}`,
    ]);
    expect(dna.dependencies.circularDeps).toEqual([]);
    expect(dna.dependencies.external).toEqual([{ name: 'Logging', files: 1 }]);
    expect(dna.diagnostics.filter(({ path }) => path)).toEqual([]);
  });

  it('exports what is public, by its own word or that of its protocol or extension', () => {
    expect(exported(dna, BASKET).join(' ')).toBe(
      'Basket Basket.items Basket.init Basket.dump Basket.add BasketError',
    );
    expect(exported(dna, ITEM)).toEqual(['Priced', 'Priced.price', 'Item', 'Item.price']);
    expect(exported(dna, TOTAL)).toEqual(['Basket.total']);
  });

  it('gives signatures as written, without default strings', () => {
    expect(symbolOf(dna, BASKET, 'Basket.add')).toMatchObject({
      kind: 'method',
      signature: '(_ item: Item, named name: String) throws(BasketError) -> Int',
    });
    expect(symbolOf(dna, BASKET, 'Basket.init').signature).toBe('(voucher: String = "…")');
    expect(fileOf(dna, 'Tool/Tool.swift').role).toBe('main');
  });
});

describe('Swift names', () => {
  testCases([
    {
      name: 'needs an import and a public name to cross modules, and prefers its own module',
      files: {
        'Sources/Core/Clock.swift': 'public struct Clock {}',
        'Sources/Core/Log.swift': 'public struct Log {}',
        'Sources/Kit/Kit.swift': '@_exported import Core',
        'Sources/App/Log.swift': 'struct Log {}',
        'Sources/App/Own.swift': 'import Core\nlet log = Log()',
        'Sources/App/Qualified.swift': 'import Core\nlet other: Core.Log',
        'Sources/App/PassedOn.swift': 'import Kit\nlet clock = Clock()',
        'Sources/Core/Secret.swift': 'struct Secret {}',
        'Sources/App/Unseen.swift': 'import Core\nlet secret = Secret()',
        'Sources/App/Unimported.swift': 'let time = Clock()',
        'Package.swift': `import PackageDescription\nlet package = Package(name: "p", targets: [${['Core', 'Kit', 'App'].map((name) => `.target(name: "${name}")`)}])`,
      },
      edges: [
        'Sources/App/Own.swift -> Sources/App/Log.swift',
        'Sources/App/PassedOn.swift -> Sources/Core/Clock.swift',
        'Sources/App/Qualified.swift -> Sources/Core/Log.swift',
      ],
    },
    {
      name: 'gives no edge for a name that is ambiguous, private, shadowed or only a label',
      files: {
        'A.swift':
          'func parse(_ text: String) {}\nprivate struct Hidden {}\nlet limit = 1\nfunc size() {}\nstruct T {}',
        'B.swift': 'func parse(_ number: Int) {}',
        'C.swift': 'func f<T>(limit: T) { parse(limit); _ = Hidden(); draw(size: 1); other.size() }',
      },
      edges: [],
    },
    {
      name: "does not take SwiftUI's type for an imported one of the same name",
      files: {
        'Models/Package.swift':
          'import PackageDescription\nlet package = Package(targets: [.target(name: "Models")])',
        'Models/Sources/Models/List.swift': 'public struct List {}',
        'App/Screen.swift': 'import Models\nimport SwiftUI\nlet body = List {}',
        'App/Store.swift': 'import Models\nimport SwiftUI\nvar lists: [Models.List] = []',
      },
      edges: ['App/Store.swift -> Models/Sources/Models/List.swift'],
    },
  ]);

  it('takes the folders of an Xcode project for one target, which cannot see its tests', async () => {
    const dna = await analyzeFiles({
      'Notes.xcodeproj/project.pbxproj': '',
      'Models/Note.swift': 'struct Note {}',
      'Views/List.swift': 'struct List { let note: Note; let stub: Stub }',
      'NotesTests/Stub.swift': '@testable import Notes\nstruct Stub { let note: Note }',
    });
    expect(edges(dna)).toEqual([
      'NotesTests/Stub.swift -> Models/Note.swift',
      'Views/List.swift -> Models/Note.swift',
    ]);
    expect(fileOf(dna, 'NotesTests/Stub.swift').category).toBe('test');
  });
});

describe('Swift files', () => {
  it('reads syntax that the grammar lacks', async () => {
    const dna = await analyzeFiles({
      'A.swift': `public struct A {
  typealias Both = Left
    & Right
  @Option() public var name: String
  public nonisolated(unsafe) static var shared = 1
  public func send(_ key: sending String = #"hunter2 "quoted""#) async {
    if #available(iOS 17, *), let value = try? await load("#") { done(.success(()), "#") }
  }
}`,
    });
    expect(exported(dna, 'A.swift')).toEqual(['A', 'A.name', 'A.shared', 'A.send']);
    expect(diagnostics(dna, 'partly-parsed')).toEqual([]);
    expect(JSON.stringify(dna)).not.toContain('hunter2');
  });

  it('counts decisions', async () => {
    const dna = await analyzeFiles({
      'A.swift':
        'func f() {\n guard a && b else { return }\n for x in y { if x { g(c ?? 1) } }\n do { try h() } catch {}\n}',
    });
    expect(fileOf(dna, 'A.swift').complexity).toBe(6);
  });

  testCases([
    {
      name: 'keeps the declarations around a half-written function',
      files: {
        'A.swift': 'public func a() {}\npublic func b() {\n  if x {\npublic struct C {}\n',
      },
      exported: { 'A.swift': expect.arrayContaining(['a', 'C']) },
    },
  ]);
});

testCases([
  {
    name: 'reads a no-break space in Swift as a space',
    files: { 'A.swift': 'public\u00a0struct\u00a0Cart {}\n' },
    exported: { 'A.swift': ['Cart'] },
  },
]);
