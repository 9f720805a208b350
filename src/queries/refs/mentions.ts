// Where a name stands outside the code proper and still means the symbol: in a string, a doc comment or a macro.

import { isInterpolation } from '../../languages/kotlin/uses.js';
import { isComment } from '../../languages/shared/comments.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import { familyOf } from '../../model/families.js';
import { codePattern, importAround, wordPattern } from './occurrences.js';
import type { OpenFile, Spot } from './reader.js';

export interface Mention extends Spot {
  /**
   * A `type` is one that a compiler or a type checker reads. A `link` points there from prose, a `string` is
   * the name and no more, and `hidden` code was kept from the grammar, as a macro's body is. A `value` is Kotlin's `"$name"`.
   */
  form: 'type' | 'link' | 'string' | 'hidden' | 'value';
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

/** Each matches what a line has before a name, in a string that is code. */
const CODE_IN_STRING: Record<string, RegExp> = {
  // A constant that a format string captures, and the functions that serde's attributes name.
  rust: /(?:^|[^{])\{$|\b(?:default|(?:de)?serialize_with|skip_serializing_if|getter) ?= ?"[\w:]*$/,
  bash: /\btrap\s+(?:-- )?["'](?:[^"']*[;&|]\s*)?$/,
};
/** Eloquent takes a relation by the name of its method. */
const RELATION =
  /(?:->|::)(?:with(?:Count|Sum|Exists)?|load(?:Missing|Count)?|has|doesntHave|(?:orW|w)here(?:Has|DoesntHave|Relation)|whenLoaded)\([^()]*["'.]$/;
const REFLECTION =
  /\b(?:(?:get|has|set)attr|patch\.object|spyOn|method_exists)\([^,()]+, ?["']$|\bget(?:Declared)?Method\("$/;
const SUBSCRIPT = /[\w)\]]\[["']$/;
/** A member in brackets, and PHP's callbacks. */
const BY_NAME: Record<string, RegExp> = {
  web: SUBSCRIPT,
  lua: SUBSCRIPT,
  php: /(?:\[|array\( ?)(?:\$this|__CLASS__|\w+::class), ?["']$|\b(?:array_(?:map|filter|walk|reduce)|u[ak]?sort|call_user_func\w*|add_(?:action|filter|shortcode)|\w+_callback|register_\w+|set_\w+_handler)\([^()]*["']$/,
};
/** As in a key mapping of Neovim. */
const REQUIRED_MODULE = /\brequire ?\(?\\?["'][\w./-]*?([\w-]+)\\?["']\)?\.$/;

function isCodeInString(language: string, name: string, before: string, after: string): boolean {
  // Between braces, a name in lower case is a local or an argument.
  const isPlaceholder = before.endsWith('{');
  if (isPlaceholder && !(/^[A-Z]/.test(name) && /^[:}]/.test(after))) return false;
  return CODE_IN_STRING[language]?.test(before) === true && !after.startsWith('::');
}

function formAt(
  { file }: OpenFile,
  node: SyntaxNode,
  name: string,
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
    if (isCodeInString(file.language, name, before, after)) return { form: 'type' };
    if (family === 'php' && RELATION.test(before) && /^["'.:]/.test(after)) return { form: 'hidden' };
    if ((REFLECTION.test(before) || BY_NAME[family]?.test(before)) && /^["']/.test(after))
      return { form: 'hidden' };
    const module = family === 'lua' ? REQUIRED_MODULE.exec(before)?.[1] : undefined;
    if (module) return { form: 'string', qualifier: module };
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
  const isKotlin = open.file.language === 'kotlin';
  const pattern = isKotlin ? codePattern(name) : wordPattern(name);
  return Array.from(root.source.matchAll(pattern)).flatMap(({ index: start }): Mention | [] => {
    if (isKotlin && root.source[start - 1] === '$' && isInterpolation(root, start - 1))
      return { start, line: root.lineAt(start), text: name, form: 'value' };
    const lead = root.source.slice(Math.max(0, start - LONGEST_LEAD), start);
    const after = root.source.slice(start + name.length, start + name.length + LONGEST_LEAD);
    const found = formAt(open, root.nodeAt(start), name, lead.slice(lead.lastIndexOf('\n') + 1), after);
    return found ? { start, line: root.lineAt(start), text: name, ...found } : [];
  });
}
