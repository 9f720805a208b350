// The changes that a SQL file makes to tables. Statements are picked out by their first words and all else is
// passed over, which is what lets one reader serve every dialect.
import { captures, wordSet } from '../../../model/text.js';
import type { Parsed } from '../../orm.js';
import type { Change } from '../shared/tables.js';
import { action, definition } from './columns.js';
import { type Cursor, cursorOver, tokenize } from './tokens.js';

/** How goose, dbmate, sql-migrate, Play, tern and MyBatis mark the two directions within a file. */
const DIRECTION =
  /^[ \t]*(?:--|#)[-# \t]{0,20}(?:\+goose |\+migrate |migrate:|!|\/\/ ?@)(?:(up)|down|undo)s?\b|^---- create above|^--[ \t]{0,9}(?:(up)|down)(?: migration)?[ \t\r]*$/gim;
const MODIFIERS = wordSet('OR REPLACE UNLOGGED VIRTUAL FOREIGN EXTERNAL CACHED MEMORY');
/** Where a statement ends in a script that has no semicolons. */
const NEXT_STATEMENT = wordSet('GO CREATE TABLE INSERT');
/** Three names and their quotes. */
const LONGEST_CALL = 500;
const NO_ENDS = new Set<string>();

/** The text with nothing but line breaks in the parts that undo it. */
function upwards(text: string): string {
  let [kept, from, isUp] = ['', 0, true];
  const keep = (part: string) => (isUp ? part : part.replace(/[^\n]+/g, ''));
  for (const { 1: up, 2: plainUp, index } of text.matchAll(DIRECTION)) {
    kept += keep(text.slice(from, index));
    [from, isUp] = [index, Boolean(up ?? plainUp)];
  }
  return kept + keep(text.slice(from));
}

/** Nothing where its brackets are never closed. */
function created(cursor: Cursor, line: () => number): Change[] | undefined {
  while (MODIFIERS.has(cursor.peek() ?? '')) cursor.take(cursor.peek() ?? '');
  if (!cursor.take('TABLE')) return [];
  const ifAbsent = cursor.take('IF', 'NOT', 'EXISTS') || undefined;
  const table = cursor.table();
  if (!table) return [];
  if (cursor.take('USING') || cursor.take('ON', 'CLUSTER')) cursor.name();
  const create = { does: 'create', table, line: line(), ifAbsent } as const;
  if (cursor.take('LIKE')) return [{ ...create, like: cursor.table() }];
  if (cursor.take('AS')) return [create];
  if (!cursor.take('(')) return [];
  const like = cursor.take('LIKE') ? cursor.table() : undefined;
  const parts = cursor.parts(NO_ENDS).slice(like ? 1 : 0);
  if (!cursor.take(')')) return undefined;
  const parent = cursor.take('INHERITS', '(') ? cursor.table() : like;
  return [{ ...create, like: parent }, ...parts.flatMap((part) => definition(part, table))];
}

function altered(cursor: Cursor): Change[] {
  cursor.take('IF', 'EXISTS');
  cursor.take('ONLY');
  const table = cursor.table();
  return table ? cursor.parts(NEXT_STATEMENT).flatMap((part) => action(part, table)) : [];
}

/** DROP TABLE and RENAME TABLE, which take lists. */
function listed(cursor: Cursor, isDrop: boolean): Change[] {
  const changes: Change[] = [];
  cursor.take('IF', 'EXISTS');
  do {
    const table = cursor.table();
    const to = cursor.take('TO') && cursor.table();
    if (table && isDrop) changes.push({ does: 'drop', table });
    else if (table && to) changes.push({ does: 'rename', table, to });
  } while (cursor.take(','));
  return changes;
}

/** SQL Server renames through a procedure, whose arguments are strings. */
function renamedByProcedure(call: string): Change[] {
  const [from = '', to, what = 'object'] = captures(
    call.split(/;|\b(?:GO|EXEC\w*)\b/i)[0] ?? '',
    /'([^']*)'/g,
  )
    .slice(0, 3)
    .map((each) => each.replace(/[[\]]/g, '').replace(/^dbo\./i, ''));
  const [, table, column] = /^(.+)\.([^.]+)$/.exec(from) ?? [];
  if (to && table && column && /^column$/i.test(what)) return [{ does: 'rename-column', table, column, to }];
  return to && /^object$/i.test(what)
    ? [{ does: 'rename', table: from, to: table ? `${table}.${to}` : to }]
    : [];
}

export function parse(source: string): Parsed<Change> {
  if (!/\b(create|alter|drop|rename)\s[\w\s]{0,30}table\b|sp_rename|\bdrop\s+schema\b/i.test(source))
    return { items: [] };
  const text = upwards(source);
  const { tokens, unclosedAt } = tokenize(text);
  let [line, counted] = [1, 0];
  /** Offsets are asked for in order. */
  const lineAt = (offset: number): number => {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    return line;
  };
  const parsed: Parsed<Change> = { items: [] };
  for (let at = 0; at < tokens.length; at++) {
    const { word = '', offset = 0 } = tokens[at] ?? {};
    if (word === 'SP_RENAME')
      parsed.items.push(...renamedByProcedure(text.slice(offset, offset + LONGEST_CALL)));
    if (word !== 'CREATE' && word !== 'ALTER' && word !== 'DROP' && word !== 'RENAME') continue;
    const cursor = cursorOver(tokens, at + 1);
    let changes: Change[] | undefined = [];
    if (word === 'CREATE') changes = created(cursor, () => lineAt(offset));
    else if (cursor.take('TABLE'))
      changes = word === 'ALTER' ? altered(cursor) : listed(cursor, word === 'DROP');
    else if (word === 'DROP' && cursor.take('SCHEMA'))
      changes = listed(cursor, true).map(({ table }) => ({ does: 'drop-schema', table }));
    // These go on with ADD TABLE or DROP TABLE, and leave the table itself alone.
    else if (cursor.take('PUBLICATION') || cursor.take('EXTENSION')) cursor.parts(NO_ENDS);
    if (!changes)
      parsed.problem ??= { line: lineAt(offset), message: 'not valid SQL: CREATE TABLE is never closed' };
    for (const change of changes ?? []) parsed.items.push(change);
    at = Math.max(at, cursor.position() - (cursor.peek() === 'TABLE' ? 2 : 1));
  }
  if (unclosedAt !== undefined)
    parsed.problem ??= {
      line: lineAt(unclosedAt),
      message: 'not valid SQL: a quote or comment is never closed',
    };
  return parsed;
}
