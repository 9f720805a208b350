import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { analyze } from '../../src/lib.js';
import { testCases } from '../support/cases.js';
import { analyzeFiles, diagnostics, edges, exported, fileOf, symbolOf } from '../support/dna.js';
import { fixture } from '../support/project.js';

const HEADER = 'include/queue/queue.h';

describe('a C project', () => {
  let dna;
  beforeAll(async () => {
    dna = await analyze(fixture('languages/c'));
  });

  it('follows includes, but not into a namesake of a system header or from a comment', () => {
    expect(edges(dna)).toEqual([
      `src/main.c -> ${HEADER}`,
      `src/queue.c -> ${HEADER}`,
      'src/queue.c -> src/support/grow.h',
      `src/queue_test.c -> ${HEADER}`,
    ]);
    expect(dna.dependencies.external).toEqual([{ name: 'sqlite3', files: 1 }]);
    expect(dna.diagnostics.filter(({ path }) => path)).toEqual([]);
  });

  it('exports all of a header but its guard, and of a source file what the linker sees', () => {
    expect(exported(dna, HEADER).join(' ')).toBe(
      'QUEUE_API QUEUE_TOKEN queue_t queue_status queue_visitor queue_new queue_push',
    );
    expect(exported(dna, 'src/queue.c')).toEqual(['queue_new', 'queue_push']);
    expect(symbolOf(dna, 'src/queue.c', 'is_full')).toMatchObject({
      exported: false,
      loc: { start: 30, end: 33 },
    });
  });

  it('gives signatures and uses, and no values', () => {
    expect(symbolOf(dna, HEADER, 'queue_new')).toMatchObject({
      signature: '(size_t capacity): queue_t*',
      uses: 2,
    });
    expect(symbolOf(dna, HEADER, 'queue_status').kind).toBe('enum');
    expect(JSON.stringify(dna)).not.toContain('hunter2');
  });

  it('knows its language, its program and its tests', () => {
    expect(fileOf(dna, HEADER).language).toBe('c');
    expect(fileOf(dna, 'src/main.c').role).toBe('main');
    expect(fileOf(dna, 'src/queue_test.c')).toMatchObject({ category: 'test', symbols: [] });
  });
});

describe('C declarations', () => {
  it.each([
    ['JSON_PUBLIC(json *) parse(const char *text);', 'function parse(const char *text): json *'],
    ['VM_API int (top)(vm *state);', 'function top(vm *state): int'],
    ['BOOL WINAPI Attach(HANDLE owner);', 'function Attach(HANDLE owner): BOOL'],
    ['API HRESULT CREATE(int size);', 'function CREATE(int size): HRESULT'],
    ['static always_inline u32 swap(u32 word) { return word; }', 'function swap(u32 word): u32'],
    ['void say(const char *format, ...) printf_like(1, 2);', 'function say(const char *format, ...): void'],
    ['struct point origin(void) { return zero; }', 'function origin(void): struct point'],
    ['int sum(a, b) int a; int b; { return a + b; }', 'function sum(a, b): int'],
    ['DECLARE_LIST(item)\nint count(void);', 'function count(void): int'],
    ['typedef int (WINAPI *hook)(int code);', 'type hook(int code): int'],
    ['struct __attribute__((packed)) frame { int size; } ALIGNED(4);', 'class frame'],
    ['extern int level DEPRECATED("hunter2");', 'variable level: int'],
    [
      '@class View;\n@interface Box : NSObject\n- (void)open;\n@end\nint boxes(void);',
      'function boxes(void): int',
    ],
  ])('reads %j', async (source, expected) => {
    const dna = await analyzeFiles({ 'a.h': source });
    const found = fileOf(dna, 'a.h').symbols.map(
      ({ kind, name, signature = '' }) => `${kind} ${name}${signature}`,
    );
    expect(found).toEqual([expected]);
    expect(diagnostics(dna, 'partly-parsed')).toEqual([]);
  });

  testCases([
    {
      name: 'reads every branch of an #if that can be compiled, and one of two heads for a body',
      files: {
        'a.c': `#ifdef WIN\n#include "win.h"\nvoid on_windows(void) {}\n#else\n#include "unix.h"\nvoid on_unix(void) {}\n#endif
#if 0\n#include "old.h"\nit's gone(\n#endif
#if WIDE\nint run(long n) {\n#else\nint run(int n) {\n#endif\n  return n;\n}\nint last;\n`,
        'win.h': '',
        'unix.h': '',
        'old.h': '',
      },
      edges: ['a.c -> unix.h', 'a.c -> win.h'],
      exported: { 'a.c': ['on_windows', 'on_unix', 'run', 'last'] },
    },
  ]);

  it.each(['int broken(void) {\n  if (x) {\n', 'int broken(int a,\n'])(
    'keeps what surrounds %j',
    async (half) => {
      const dna = await analyzeFiles({ 'a.c': `int before(void) {}\n${half}int after(void) {\n}\n` });
      expect(exported(dna, 'a.c')).toEqual(['before', 'after']);
      expect(diagnostics(dna, 'partly-parsed')).toMatchObject([{ line: 2 }]);
    },
  );

  it('counts decisions in code, and none in text or directives', async () => {
    const dna = await analyzeFiles({
      'a.c':
        '#if A && B\nint f(int a) { /* if */ each(a) { if (a && g("if")) while (a) a = a ? 0 : 1; } }\n#endif',
    });
    expect(fileOf(dna, 'a.c').complexity).toBe(4);
  });

  it('ends on any jumble of tokens, and keeps strings out of the result', async () => {
    const words =
      '( ) { } [ ] < > ; : :: , = * ~ -> "hunter2" int a API class struct enum operator template using public typedef namespace';
    const token = fc.constantFrom(...words.split(' '), '\n', '\n#if A\n', '\n#else\n', '\n#endif\n');
    const sources = fc.sample(fc.array(token, { maxLength: 40, size: 'max' }), { seed: 7, numRuns: 400 });
    const dna = await analyzeFiles(
      Object.fromEntries(sources.map((each, index) => [`${index}.h`, each.join(' ')])),
    );
    expect(diagnostics(dna, 'not-parsed')).toEqual([]);
    expect(JSON.stringify(dna)).not.toContain('hunter2');
  });
});

describe('C includes', () => {
  it('takes a unique suffix, and gives no edge for an ambiguous one', async () => {
    const dna = await analyzeFiles({
      'app/main.c': '#include "codec/zip.h"\n#include "util.h"\n#include "gone.h"\n',
      'libs/a/codec/zip.h': '',
      'libs/a/util.h': '',
      'libs/b/util.h': '',
    });
    expect(edges(dna)).toEqual(['app/main.c -> libs/a/codec/zip.h']);
    expect(diagnostics(dna, 'unresolved-import').map(({ line }) => line)).toEqual([2, 3]);
  });

  testCases(
    [
      [
        'CMakeLists.txt',
        '# include_directories(../libs/a)\ninclude_directories("${CMAKE_CURRENT_SOURCE_DIR}/../libs/b")',
      ],
      ['meson.build', "inc = include_directories('../libs/b')"],
      ['Makefile', 'CPPFLAGS = -Wall -I../libs/b\r\n'],
    ].map(([name, content]) => ({
      name: `lets ${name} choose between namesakes`,
      files: {
        [`app/${name}`]: content,
        'app/main.c': '#include "util.h"\n',
        'libs/a/util.h': '',
        'libs/b/util.h': '',
      },
      edges: ['app/main.c -> libs/b/util.h'],
    })),
  );

  it('neither links nor reports a header that the build writes or may not ask for', async () => {
    const dna = await analyzeFiles({
      'src/a.c':
        '#include "config.h"\n#include "paths.h"\n#include "parser.h"\n#if BZ\n#include "bzlib.h"\n#endif\n',
      'src/paths.h.in': '',
      'src/parser.y': '',
      'plugins/demo/config.h': '',
    });
    expect(edges(dna)).toEqual([]);
    expect(diagnostics(dna, 'unresolved-import')).toEqual([]);
  });

  it('reports headers that include each other, unless one holds the inline part of the other', async () => {
    const dna = await analyzeFiles({
      'a.h': '#include "b.h"',
      'b.h': '#include "a.h"',
      'c.h': '#include "c-inl.h"',
      'c-inl.h': '#include "c.h"',
    });
    expect(dna.dependencies.circularDeps).toEqual([['a.h', 'b.h']]);
  });
});
