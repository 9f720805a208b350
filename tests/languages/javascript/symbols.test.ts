import { describe, expect, it } from 'vitest';
import { testCases } from '../../support/cases.js';
import { analyzeFiles, diagnostics, edges, exported, fileOf, symbolOf } from '../../support/dna.js';

describe('declarations', () => {
  it('have a kind, a signature, decorators and lines', async () => {
    const dna = await analyzeFiles({
      'a.ts': `@Injectable()
export class Cart<T> extends Base {
  @Memo()
  total(tax: number): number {
    return 0
  }
  add = async (item: T) => {}
  private audit() {}
  #log() {}
}
export function find(id: string): Cart<string>
export function find(id: number): Cart<number>
export function find(id: unknown) {}
export const enum Size { Small }
export type Verb = 'GET' | 'POST'
export const { host, port: listening } = settings
const local = 1`,
    });
    expect(exported(dna, 'a.ts')).toEqual(
      'Cart Cart.total Cart.add find Size Verb host listening'.split(' '),
    );
    expect(symbolOf(dna, 'a.ts', 'Cart')).toMatchObject({
      kind: 'class',
      signature: '<T> extends Base',
      decorators: ['Injectable'],
      loc: { start: 1, end: 10 },
    });
    expect(symbolOf(dna, 'a.ts', 'Cart.total')).toMatchObject({
      kind: 'method',
      signature: '(tax: number): number',
      decorators: ['Memo'],
      loc: { start: 3, end: 6 },
    });
    expect(symbolOf(dna, 'a.ts', 'find').loc).toEqual({ start: 11, end: 13 });
    expect(symbolOf(dna, 'a.ts', 'Verb').signature).toBe("= 'GET' | 'POST'");
    expect(symbolOf(dna, 'a.ts', 'local').exported).toBe(false);
  });

  it('keep the names that they are exported under', async () => {
    const dna = await analyzeFiles({
      'a.ts': 'function run() {}\nexport { run, run as start }\nexport default run',
      'b.ts': "import { run } from './a'\nexport { run as go }\nexport * as all from './a'",
    });
    expect(symbolOf(dna, 'a.ts', 'run').exportedAs).toEqual(['run', 'start', 'default']);
    expect(fileOf(dna, 'b.ts').reexports.toSorted()).toEqual(['all', 'go']);
  });

  it('are all exported from a declaration file, unless it has an export list', async () => {
    const text = 'interface Inner {}\nexport interface Outer {}\n';
    const dna = await analyzeFiles({ 'a.d.ts': text, 'b.d.ts': `${text}export {}`, 'c.ts': text });
    expect(['a.d.ts', 'b.d.ts', 'c.ts'].map((path) => exported(dna, path))).toEqual([
      ['Inner', 'Outer'],
      ['Outer'],
      ['Outer'],
    ]);
  });

  it('give away no string value', async () => {
    const dna = await analyzeFiles({
      'a.ts': `
export const PASSWORD = 'hunter2'
export const TYPED: 'hunter2' = 'hunter2'
export enum Keys { Live = 'hunter2' }
export function login(password = 'hunter2', { key = \`hunter2\` } = {}, rule = /hunter2/) {}
export const connect = (url = 'postgres://me:hunter2@db' /* hunter2 */) => {}
export function narrow(key: 'hunter2' = 'hunter2') {}
export class Client extends withKey('hunter2') {
  token = 'hunter2'
  constructor(@Inject('hunter2') private secret = "hunter2") {}
  @Auth('hunter2') send(options = { key: 'hunter2' }) {}
}
export default 'hunter2'`,
      'b.jsx': 'exports.key = "hunter2"\nexports.show = function (tip = <b title="hunter2">hunter2</b>) {}',
      'c.js': "export function broken(a = 'hunter2', b c, d = 'hunter2') {}",
    });
    expect(symbolOf(dna, 'a.ts', 'connect').signature).toBe('(url = "…")');
    expect(JSON.stringify(dna).match(/.{0,40}hunter2/g)).toBeNull();
  });
});

describe('CommonJS', () => {
  testCases(
    [
      ['module.exports = function parse() {}', ['parse']],
      ['function a() {}\nfunction b() {}\nmodule.exports = { a, c() {}, d: 1 }', ['a', 'c', 'd']],
      ["exports.a = () => {}\nmodule.exports.b = 1\nexports['c'] = class {}", ['a', 'b', 'c']],
      ['var app = exports = module.exports = {}\napp.listen = function () {}', ['app', 'app.listen']],
      [
        'module.exports = View\nfunction View() {}\nView.prototype.render = function () {}',
        ['View', 'View.render'],
      ],
      ["Object.defineProperty(exports, 'a', { get() {} })\nObject.assign(exports, { b() {} })", ['a', 'b']],
      ['(function () {\n  function Queue() {}\n  module.exports = Queue\n})()', ['Queue']],
      ['const text = module.exports = {}\ntext.limits = {}', ['text', 'text.limits']],
      ['function wrap(exports) { exports.a = 1 }', []],
    ].map(([text, names]) => ({
      name: `lists the exports of ${JSON.stringify(text)}`,
      files: { 'a.js': text },
      exported: { 'a.js': names },
    })),
  );
});

describe('syntax', () => {
  const around = (text: string) =>
    `import './before'\nexport const first = 1\n${text}\nexport const last = 2\nimport './after'\n`;
  const analyzeAround = async (path: string, text: string) => {
    const dna = await analyzeFiles({ [path]: around(text), 'before.ts': '', 'after.ts': '', 'other.ts': '' });
    expect(exported(dna, path)).toEqual(expect.arrayContaining(['first', 'last']));
    expect(edges(dna)).toEqual(expect.arrayContaining([`${path} -> before.ts`, `${path} -> after.ts`]));
    return dna;
  };

  it.each([
    ['a.ts', "export type * from './other'"],
    ['a.ts', "export type * as other from './other'"],
    ['a.ts', "import defer * as other from './other'"],
    ['a.ts', "import other from './other' with { type: 'module' }"],
    ['a.ts', "export { a } from './other' with { type: 'module' }"],
    ['a.ts', "export type List = import('./other').Item[]"],
    ['a.ts', "export const real = await load<typeof import('./other')>()"],
  ])('keeps the edge in %s: %s', async (path, text) => {
    const dna = await analyzeAround(path, text);
    expect(edges(dna)).toContain(`${path} -> other.ts`);
    expect(diagnostics(dna, 'partly-parsed')).toEqual([]);
  });

  it.each([
    ['a.ts', 'export interface It<in out T, out U = T> {}'],
    ['a.ts', 'export interface It<\n  /** Read only. */\n  out T\n> {}'],
    [
      'a.ts',
      'export interface It {\n  <T>(a: T): T\n  // Two.\n  <T, U>(a: T, b: U): Map<T, U>\n  <\n    T extends 1\n  >(): T\n}',
    ],
    ['a.ts', 'export interface It {\n  id: string\n  in_stock: boolean\n  in?: string\n}'],
    ['a.ts', 'export class It<const T> { accessor a = 1 satisfies number; static { using b = open() } }'],
    ['a.js', 'export async function It() { await using a = open(); using b = open() }'],
    ['a.ts', 'export const It = sql<{\n  ids: Array<string>\n}>`select 1`'],
    ['a.tsx', 'export const It = () => <a href="?a=1&b=2">Q&A & more</a>'],
    ['a.jsx', 'export const It = () => <label class="a" for="b">R&D</label>'],
    ['a.js', '// @flow\nexport function It(a: number): string {}'],
  ])('keeps the symbol in %s: %s', async (path, text) => {
    const dna = await analyzeAround(path, text);
    expect(exported(dna, path)).toEqual(['first', 'It', 'last']);
    expect(diagnostics(dna, 'partly-parsed')).toEqual([]);
  });

  it.each([
    'export function half(a, {',
    'export function half() {\n  if (a) {\n    call(',
    'const half = [1,',
    '}}',
  ])('keeps what is around %j', async (text) => {
    expect(diagnostics(await analyzeAround('a.ts', text), 'partly-parsed')).toHaveLength(1);
  });
});
