// Where a name stands outside the code proper and still means the symbol: in a string, a doc comment or a macro.
import { isComment } from '../../languages/shared/comments.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { familyOf } from '../../model/families.js';
import { importAround, wordPattern } from './occurrences.js';
import type { OpenFile, Spot } from './reader.js';

export interface Mention extends Spot {
  /**
   * A `type` is one that a compiler or a type checker reads. A `link` points there from prose, a `string` is
   * the name and no more, and `hidden` code was kept from the grammar, as a macro's body is.
   */
  form: 'type' | 'link' | 'string' | 'hidden';
  /** What the string has before the name: `shop` in `shop.Cart`, `cart/add` and `carts#show`. */
  qualifier?: string;
}

/** No tag or path before a name is longer. */
const LONGEST_LEAD = 200;
/** Each matches what a comment's line has before a type. */
const DOC_TYPES: Record<string, RegExp> = {
  web: /@(?!link|see)\w+\s*\{[^@}]*$|@import\b[^'"]*$/,
  php: /@(?:[\w-]*(?:param|return|var|throws|property|extends|implements|mixin|use|method)[\w-]*\s+(?:[^\s$]|[,:|] )*|[\w\\]*)$/,
  python: /#\s*type:(?!\s*ignore)[^#]*$/,
  ruby: /@\w+\s[^[]*\[[^\]]*$/,
};
const DOC_LINK = /(?:@(?:link\w*|see|throws|exception|value)\s+|cref="|:\w+:`~?)[\w.#:\\]*$/;
const BRACKETED_LINK = /\[`?[\w.:]*$/;
const NAMING_STRING = /(?:^|[^\w"'`])(?:["'`]|:(?=\w*$))((?:[\w-]*[.:/#@\\])*)$/;
/** The title of a test, and the path of a module. */
const NO_REFERENCE =
  /\b(?:describe|context|it|test|suite|bench|Run|require\w*|import|mock|from)(?:\.\w+)?[( ]\s*["'`][^"'`]*$/;

function formAt(
  { file }: OpenFile,
  node: SyntaxNode,
  before: string,
  after: string,
): Pick<Mention, 'form' | 'qualifier'> | undefined {
  const family = familyOf(file.language);
  const isLink = DOC_LINK.test(before) || (BRACKETED_LINK.test(before) && /^(\(\))?`?\]/.test(after));
  if ([node, node.parent].some(isComment)) {
    if (file.language !== 'typescript' && DOC_TYPES[family]?.test(before)) return { form: 'type' };
    return isLink ? { form: 'link' } : undefined;
  }
  if (/string|symbol/.test(node.type)) {
    if (family === 'python' && node.closest('type') && !before.includes('Literal[')) return { form: 'type' };
    if (DOC_LINK.test(before)) return { form: 'link' };
    const path = NAMING_STRING.exec(before)?.[1];
    const isWhole = node.type === 'simple_symbol' || /^["'`](?!\s*(:|=>))/.test(after);
    if (path === undefined || !isWhole || NO_REFERENCE.test(before) || importAround(node)) return undefined;
    return { form: 'string', qualifier: path.match(/[\w-]+/g)?.at(-1) };
  }
  if (family === 'swift' && /\bthrows\([\w. ]*$/.test(before)) return { form: 'type' };
  if (file.language === 'kotlin' && / by [\w.]*$/.test(before) && node.firstNamedChild)
    return { form: 'hidden' };
  return family === 'c' && node.firstNamedChild && !/^\s*#\s*include/.test(before)
    ? { form: 'hidden' }
    : undefined;
}

export function mentionsOf(open: OpenFile, name: string): Mention[] {
  const { root } = open;
  return Array.from(root.source.matchAll(wordPattern(name))).flatMap(({ index: start }) => {
    const lead = root.source.slice(Math.max(0, start - LONGEST_LEAD), start);
    const after = root.source.slice(start + name.length, start + name.length + LONGEST_LEAD);
    const found = formAt(open, root.nodeAt(start), lead.slice(lead.lastIndexOf('\n') + 1), after);
    return found ? { start, line: root.lineAt(start), text: name, ...found } : [];
  });
}
