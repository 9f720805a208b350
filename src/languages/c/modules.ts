// C++20 modules. Their lines are taken out of the code, which then reads like that of a header.
import { isIdentifier, type Token } from './tokens.js';

/** The forms of an import: that of a module, and the line by which a file says which module's interface it is. */
export const MODULE = 'module';
export const INTERFACE = 'interface';

export interface ModuleLine {
  /** `shop.cart`, or `shop.cart:items` for a partition. */
  name: string;
  form: typeof MODULE | typeof INTERFACE | 'quoted';
  isPassedOn: boolean;
  start: number;
}

const HAS_MODULES = /^[ \t]*(export +)?(module[\w.: ]*|import +([\w.:]+|"[^"\n]+"|<[^>\n]+>) *);/m;
/** `a.b.c.d:e` with room to spare. */
const LONGEST_NAME = 40;

export function readModules(text: string, tokens: Token[]): { code: Token[]; modules: ModuleLine[] } {
  if (!/\b(module|import)\b/.test(text) || !HAS_MODULES.test(text)) return { code: tokens, modules: [] };
  const code: Token[] = [];
  const modules: ModuleLine[] = [];
  /** For each open brace, whether it is that of `export { … }`. */
  const braces: boolean[] = [];
  let own = '';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    const isExported = tokens[at - 1]?.text === 'export';
    const startsLine = braces.length === 0 && (isExported || !isIdentifier(tokens[at - 1]?.text));
    const rest =
      startsLine && /^(module|import)$/.test(token.text) ? tokens.slice(at + 1, at + LONGEST_NAME) : [];
    const length = rest.findIndex((each) => each.text === ';');
    const name = rest
      .slice(0, length)
      .map((each) => each.text)
      .join('');
    if (length >= 0 && /^([\w.:]*|".*"|<.*>)$/.test(name)) {
      at += length + 1;
      if (name === '' || name === ':private' || name[0] === '<') continue;
      if (token.text === 'module') own = name.replace(/:.*/, '');
      const declares = token.text === 'module' && (isExported || name.includes(':'));
      const form = name[0] === '"' ? 'quoted' : declares ? INTERFACE : MODULE;
      modules.push({
        name: name.replace(/^:/, `${own}:`).replaceAll('"', ''),
        form,
        isPassedOn: isExported,
        start: token.start,
      });
      continue;
    }
    if (token.text === '{') braces.push(isExported);
    const isExportBrace = token.text === '{' ? isExported : token.text === '}' && braces.pop();
    if (token.text !== 'export' && !isExportBrace) code.push(token);
  }
  return { code, modules };
}
