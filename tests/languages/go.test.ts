import { beforeAll, describe, expect, test } from 'vitest';
import { analyze } from '../../src/lib.js';
import { testCases } from '../support/cases.js';
import { analyzeFiles, diagnostics, edges, endpoints, exported, fileOf, symbolOf } from '../support/dna.js';
import { fixture } from '../support/project.js';

const GO_MOD = { 'go.mod': 'module example.com/app\n' };

describe('a Go module below the root', () => {
  const SHELF = 'server/internal/store/shelf.go';
  let dna;
  beforeAll(async () => {
    dna = await analyze(fixture('languages/go'));
  });

  test('exports what is capitalised, with methods under their types', () => {
    expect(exported(dna, SHELF)).toEqual([
      'DefaultOwner',
      'Finder',
      'Finder.Search',
      'Shelf',
      'Open',
      'Shelf.Remove',
    ]);
    expect(symbolOf(dna, SHELF, 'Shelf.Remove')).toMatchObject({
      kind: 'method',
      signature: '(id string) error',
    });
    expect(symbolOf(dna, SHELF, 'errMissing').exported).toBe(false);
    expect(JSON.stringify(dna)).not.toContain('front-desk');
  });

  test('links to the files that declare the names and methods in use', () => {
    expect(edges(dna).map((edge) => edge.replace(/\S+\//g, ''))).toEqual([
      'main.go -> books.go',
      'main.go -> shelf.go',
      'books.go -> search.go',
      'books.go -> shelf.go',
      'search.go -> shelf.go',
      'shelf.go -> search.go',
      'shelf_test.go -> shelf.go',
    ]);
    expect(dna.dependencies.external).toEqual([{ name: 'github.com/gin-gonic/gin', files: 2 }]);
    expect(diagnostics(dna, 'unresolved-import')).toEqual([]);
  });

  test('reaches every file of a package from its entry', async () => {
    const { apiSurface } = await analyzeFiles({
      ...GO_MOD,
      'app.go': 'package app\nfunc A() {}\n',
      'b.go': 'package app\nfunc B() {}\n',
    });
    expect(apiSurface.map(({ entry }) => entry)).toEqual(['app.go', 'app.go']);
  });

  test('reports no cycle within a package', () => {
    expect(dna.dependencies.circularDeps).toEqual([]);
  });

  test('counts decisions and knows its tests', () => {
    expect(fileOf(dna, 'server/internal/store/search.go').complexity).toBe(3);
    expect(fileOf(dna, 'server/internal/store/shelf_test.go').category).toBe('test');
  });

  test('carries a prefix into the function that a group is handed to', () => {
    expect(endpoints(dna)).toEqual(['DELETE /api/v1/books/:id', 'GET /api/v1/books']);
  });
});

describe('Go imports', () => {
  const user = (path, use) => `package main\nimport ${path}\nfunc main() { ${use} }\n`;

  test('go.work and replace choose between modules of one name', async () => {
    const library = (folder) => ({
      [`${folder}/go.mod`]: 'module example.com/lib\n',
      [`${folder}/lib.go`]: 'package lib\nfunc Do() {}\n',
    });
    const dna = await analyzeFiles({
      ...library('fork'),
      ...library('work/lib'),
      'work/go.work': 'go 1.22\nuse (\n\t./app\n\t./lib // shared\n)\n',
      'work/app/go.mod': 'module example.com/app\n',
      'work/app/main.go': user('"example.com/lib"', 'lib.Do()'),
      'tool/go.mod':
        'module tool\nrequire example.com/lib v1.0.0\nreplace example.com/lib v1.0.0 => ../fork\n',
      'tool/main.go': user('"example.com/lib"', 'lib.Do()'),
    });
    expect(edges(dna)).toEqual(['tool/main.go -> fork/lib.go', 'work/app/main.go -> work/lib/lib.go']);
  });

  testCases(
    [
      ['the package name, not the folder name', '"example.com/app/go-db"', 'db.Open()', 'open.go'],
      ['an alias', 'sql "example.com/app/go-db"', 'sql.Open()', 'open.go'],
      ['a dot import', '. "example.com/app/go-db"', 'Open()', 'open.go'],
      ['a blank import, to its init', '_ "example.com/app/go-db"', '', 'driver.go'],
    ].map(([title, path, use, target]) => ({
      name: `follows ${title}`,
      files: {
        ...GO_MOD,
        'main.go': user(path, use),
        'go-db/open.go': 'package db\nfunc Open() {}\n',
        'go-db/driver.go': 'package db\nfunc init() {}\n',
      },
      edges: [`main.go -> go-db/${target}`],
    })),
  );

  testCases([
    {
      name: 'comments, strings, locals and field keys make no edge',
      files: {
        ...GO_MOD,
        'a.go': `package app
// import "example.com/app/db"
type T struct{ limit int }
func f(size int) T { count := size; _ = "db.Open() total"; return T{limit: count} }`,
        'b.go': 'package app\nvar size, count, limit, total int\n',
        'db/db.go': 'package db\nfunc Open() {}\n',
      },
      edges: [],
    },
    {
      name: 'a name declared for each platform leads to each',
      files: {
        ...GO_MOD,
        'a.go': 'package app\nfunc f() { lock() }\n',
        'lock_linux.go': 'package app\nfunc lock() {}\n',
        'lock_windows.go': 'package app\nfunc lock() {}\n',
      },
      edges: ['a.go -> lock_linux.go', 'a.go -> lock_windows.go'],
    },
    {
      name: 'a promoted method leads to the embedded type',
      files: {
        ...GO_MOD,
        'a.go': 'package app\nfunc f(s *Server) { s.Log() }\n',
        'server.go': 'package app\ntype Server struct{ *Logger }\n',
        'logger.go': 'package app\ntype Logger struct{}\nfunc (Logger) Log() {}\n',
      },
      edges: ['a.go -> logger.go', 'a.go -> server.go', 'server.go -> logger.go'],
    },
    {
      name: 'a field of an element leads to its type',
      files: {
        ...GO_MOD,
        'a.go': 'package app\nfunc f() { for _, row := range load() { print(row.Tags[0].Name) } }\n',
        'load.go': 'package app\nfunc load() []*Row\n',
        'row.go': 'package app\ntype Row struct{ Tags Tags }\ntype Tags []Tag\n',
        'tag.go': 'package app\ntype Tag struct{ Name string }\n',
      },
      edges: expect.arrayContaining(['a.go -> row.go', 'a.go -> tag.go']),
    },
  ]);

  test('a missing package of the module is reported', async () => {
    const dna = await analyzeFiles({ ...GO_MOD, 'main.go': user('"example.com/app/gone"', 'gone.Do()') });
    expect(diagnostics(dna, 'unresolved-import')).toMatchObject([{ path: 'main.go', line: 2 }]);
  });

  test('reads `new` of a value', async () => {
    const dna = await analyzeFiles({ 'a.go': 'package app\nvar a, b = new(now() + 1), new([]int)\n' });
    expect(diagnostics(dna, 'partly-parsed')).toEqual([]);
  });

  test('a vendored module stays external, and a generator is tooling', async () => {
    const dna = await analyzeFiles({
      ...GO_MOD,
      'main.go': user('"example.com/lib"', 'lib.Do()'),
      'gen.go': '//go:build ignore\n\npackage main\n',
      'vendor/example.com/lib/go.mod': 'module example.com/lib\n',
    });
    expect(dna.dependencies.external).toEqual([{ name: 'example.com/lib', files: 1 }]);
    expect(fileOf(dna, 'gen.go').category).toBe('tooling');
  });

  testCases([
    {
      name: 'a half-written function leaves its neighbours',
      files: {
        'a.go': 'package app\n\nfunc Before() {}\n\nfunc broken(a int {\n\tif a {\n\nfunc After() {}\n',
      },
      exported: { 'a.go': ['Before', 'After'] },
    },
  ]);
});
