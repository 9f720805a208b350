// The ways of loading many files with one call, each as a list of globs.
import { argumentsOf, itemsOf, literalOf, propertyOf } from '../../../languages/javascript/nodes.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { globs } from './facts.js';

const MAY_LOAD =
  /import\.meta\.(glob|webpackContext)|require\.context|\b(import|require)\(\s*(\/\*.*\*\/\s*)?(`|["'][^"'\n]*["'] *\+)/;
/** Letters, dots, and choices between them. The repository's expression is never run. */
const PLAIN_PIECE = /\((?:\?:)?[\w|?]+\)|\[\w+\]|\\\.|(?<!\\)\w\??/y;

/** What a regular expression asks of the end of a path, such as `.stories.{ts,tsx}`; nothing where that is unclear. */
function endingOf(regex: SyntaxNode | undefined): string | undefined {
  if (!regex) return '';
  const source = regex.field('pattern')?.text ?? '';
  if (!source.endsWith('$') || source.includes('(?!')) return undefined;
  let ending = '';
  for (let at = 0; at < source.length - 1; ) {
    PLAIN_PIECE.lastIndex = at;
    const piece = PLAIN_PIECE.exec(source)?.[0];
    at += piece?.length ?? 1;
    ending = piece
      ? ending +
        piece
          .replace(/^\\|\?:/, '')
          .replace(/(\w)\?/g, '{$1,}')
          .replace(/^\((.*)\)$/, '@($1)')
      : '';
  }
  return ending || undefined;
}

function contextOf(folder?: SyntaxNode, isDeep?: SyntaxNode, regex?: SyntaxNode): string[] {
  const [path, ending] = [literalOf(folder), endingOf(regex)];
  return path && ending !== undefined ? [`${path}/${isDeep?.type === 'false' ? '' : '**/'}*${ending}`] : [];
}

/** `./pages/${name}.js` and `'./pages/' + name`. */
function shapeOf(node: SyntaxNode | undefined): string {
  if (node?.type === 'binary_expression') return shapeOf(node.field('left')) + shapeOf(node.field('right'));
  if (node?.type !== 'template_string') return literalOf(node) ?? '*';
  return node.namedChildren.map(({ type, text }) => (type === 'string_fragment' ? text : '*')).join('');
}

/** With no folder or part of a name of its own, it could be any file. */
const SAYS_WHERE = /^(\.\.?|[@~])\/(\.\.\/)*[\w-][^*]*\*/;

/** Vite starts a relative glob from the option `base`, where there is one. */
const fromBase = (glob: string, base: string | undefined): string =>
  base
    ? glob.replace(/^!?(?=\.\.?\/)/, (not) => `${not}${base.replace(/\/$/, '')}/`).replace('/./', '/')
    : glob;

function globsOf(call: SyntaxNode): string[] {
  const callee = call.field('function')?.text ?? '';
  const [first, second, third] = argumentsOf(call);
  if (/^import\.meta\.glob(Eager)?$/.test(callee))
    return itemsOf(first)
      .flatMap((item) => literalOf(item) ?? [])
      .map((glob) => fromBase(glob, literalOf(propertyOf(second, 'base'))));
  if (callee === 'require.context') return contextOf(first, second, third);
  if (callee === 'import.meta.webpackContext')
    return contextOf(first, propertyOf(second, 'recursive'), propertyOf(second, 'regExp'));
  const shape = callee === 'import' || callee === 'require' ? shapeOf(first).replace(/\*+/g, '*') : '';
  if (!SAYS_WHERE.test(shape)) return [];
  const stem = shape.replace(/\.[cm]?js$/, '');
  return /\.\w+$/.test(stem) ? [stem] : [`${stem}.*`, `${stem}/index.*`];
}

export const read: Reader = ({ root }) => {
  const found = MAY_LOAD.test(root.source) ? root.descendants('call_expression').map(globsOf) : [];
  const lists = found.filter((list) => list.length > 0);
  return lists.length > 0 ? globs.keep(lists) : undefined;
};
