// Splits SQL of any dialect into tokens. Comments, function bodies and copied data are passed over.

export interface Token {
  /** A word in upper case, a mark of punctuation, or '' for anything in quotes. */
  word: string;
  /** What it is as a name, if it can be one. */
  name?: string;
  offset: number;
}

export interface Tokens {
  tokens: Token[];
  /** Where a quote or a comment opens that is never closed. */
  unclosedAt?: number;
}

const NEXT =
  /--|\/\*|^[ \t]*#(?![\w#>])|\$(?:[A-Za-z_]\w{0,63})?\$|\[[\p{L}_][^\]\n]{0,128}\]|[\p{L}\d_#@][\p{L}\d_$]*|\S/gmu;
const PLAIN_NAME = /^[\p{L}\d_][\p{L}\d_$ -]{0,127}$/u;
/** Only MySQL quotes names in this way, and only there does a backslash escape a quote in every string. */
const MYSQL = /TABLE (IF NOT EXISTS )?`|ENGINE ?= ?InnoDB/i;

/** The offset after the quote that closes the one at `start`, or 0. */
function endOfQuoted(text: string, start: number, hasEscapes: boolean): number {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (hasEscapes && text[at] === '\\') at++;
    else if (text[at] === quote && text[++at] !== quote) return at;
  }
  return 0;
}

export function tokenize(text: string): Tokens {
  const tokens: Token[] = [];
  const isMysql = MYSQL.test(text);
  const next = new RegExp(NEXT);
  const after = (mark: string) => {
    const at = text.indexOf(mark, next.lastIndex);
    return at < 0 ? 0 : at + mark.length;
  };
  let openBlock: string | undefined;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const { 0: found, index: offset } = match;
    const last = tokens.at(-1)?.word;
    let end = next.lastIndex;
    if (found === '--' || found.trim() === '#') end = after('\n') || text.length;
    else if (found === '/*') end = after('*/');
    else if (found.length > 1 && found.startsWith('$')) {
      // What a `DO` block holds runs with the migration. In MySQL the same marks end a statement.
      if (last === 'DO' || found === openBlock) openBlock = last === 'DO' ? found : undefined;
      else if (last !== 'DELIMITER' && last !== 'END' && last !== ';') end = after(found);
    } else if (`'"\``.includes(found)) {
      end = endOfQuoted(text, offset, found !== '`' && (isMysql || last === 'E'));
      const inside = text.slice(offset + 1, end - 1);
      tokens.push({ word: '', name: PLAIN_NAME.test(inside) ? inside : undefined, offset });
    } else if (found.length > 1 && found.startsWith('['))
      tokens.push({ word: '', name: found.slice(1, -1), offset });
    else {
      if (found === ';' && last === 'STDIN') end = after('\n\\.') || text.length;
      tokens.push({ word: found.toUpperCase(), name: /^[\p{L}_]/u.test(found) ? found : undefined, offset });
    }
    if (end === 0) return { tokens, unclosedAt: offset };
    next.lastIndex = end;
  }
  return { tokens };
}

/** Reads a run of tokens from its start. */
export function cursorOver(tokens: readonly Token[], start = 0) {
  let at = start;
  /** Passes these words if they come next. */
  const take = (...words: string[]): boolean => {
    const isNext = words.every((word, index) => tokens[at + index]?.word === word);
    if (isNext) at += words.length;
    return isNext;
  };
  const name = (): string | undefined => (tokens[at]?.name === undefined ? undefined : tokens[at++]?.name);
  /** The parts between commas, up to a word in `ends` or a bracket that closes what is around them. */
  const parts = (ends: ReadonlySet<string>): Token[][] => {
    const found: Token[][] = [[]];
    for (let depth = 0, token = tokens[at]; token; token = tokens[++at]) {
      if (token.word === ';' || (depth === 0 && (token.word === ')' || ends.has(token.word)))) break;
      depth += token.word === '(' ? 1 : token.word === ')' ? -1 : 0;
      if (depth === 0 && token.word === ',') found.push([]);
      else found.at(-1)?.push(token);
    }
    return found;
  };
  return {
    take,
    name,
    parts,
    position: () => at,
    peek: (ahead = 0): string | undefined => tokens[at + ahead]?.word,
    /** Moves to just after the next such word, if there is one. */
    seek(word: string): boolean {
      const index = tokens.findIndex((token, index) => index >= at && token.word === word);
      if (index >= 0) at = index + 1;
      return index >= 0;
    },
    /** With its schema, unless that is the default one. */
    table(): string | undefined {
      const names = [name()];
      while (take('.')) names.push(name());
      if (names.includes(undefined)) return undefined;
      return names
        .slice(-2)
        .join('.')
        .replace(/^(public|dbo|main)\./i, '');
    },
  };
}

export type Cursor = ReturnType<typeof cursorOver>;
