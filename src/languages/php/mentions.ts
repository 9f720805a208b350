// Classes that PHP code names where the grammar sees only text: in the types of a doc comment, and in strings.
import type { SyntaxNode } from '../syntax/node.js';

/** The type after a tag, which goes on over a space only inside brackets. */
const DOC_TYPE =
  /@(?:(?:psalm|phpstan)-)?(?:param|return|var|throws|property(?:-\w+)?|(?:template-)?(?:extends|implements)|use|mixin|method(?: +static)?)[ \t]+((?:[^\s$]|(?<=[,:|]) | (?=\|))+)/g;
const CLASS_IN_TYPE = /(?<![\w'"\\-]|::)\\?[A-Z][\w\\]*(?![\w\\-]|\??:[^:])/g;
const CLASS_IN_STRING = /^["']\\{0,2}((?:[A-Z]\w*\\{1,2})+[A-Z]\w*)(?:(?:@|::)\w+)?["']$/;

/** As written, and so relative to the file's namespace and imports. */
export function typesInDoc({ text }: SyntaxNode): string[] {
  if (!text.startsWith('/**')) return [];
  return Array.from(text.matchAll(DOC_TYPE)).flatMap(([, type = '']) => type.match(CLASS_IN_TYPE) ?? []);
}

/** A string holds a full name: `'App\Models\User'`. */
export const classInString = ({ text }: SyntaxNode): string | undefined =>
  CLASS_IN_STRING.exec(text)?.[1]?.replaceAll('\\\\', '\\');
