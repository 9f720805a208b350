// The parts of CREATE TABLE and ALTER TABLE that stand between commas.
import { wordSet } from '../../../model/text.js';
import type { Change } from '../shared/tables.js';
import { type Cursor, cursorOver, type Token } from './tokens.js';

const CONSTRAINTS = wordSet(
  'CONSTRAINT PRIMARY FOREIGN UNIQUE CHECK EXCLUDE FULLTEXT SPATIAL LIKE PARTITION PROJECTION',
);
/** In SQLite a column needs no type. */
const NO_TYPES = wordSet(
  'NOT NULL PRIMARY REFERENCES DEFAULT UNIQUE CHECK CONSTRAINT GENERATED AS COLLATE UNINDEXED',
);
const NO_ENDS = new Set<string>();

function typeAt(cursor: Cursor): string | undefined {
  const type = NO_TYPES.has(cursor.peek() ?? '') ? undefined : cursor.table()?.toLowerCase();
  const more = ['VARYING', 'PRECISION'].find((word) => cursor.take(word));
  return type && `${type}${more ? ` ${more.toLowerCase()}` : ''}${cursor.take('[', ']') ? '[]' : ''}`;
}

/** `KEY` and `INDEX` are also names of columns; an index has a list of names where a type has a length. */
function isIndex(tokens: Token[], at: number): boolean {
  const [first, second, third, fourth] = tokens.slice(at, at + 4);
  if (first?.word !== 'KEY' && first?.word !== 'INDEX') return false;
  const isTypeAfter = tokens.some(({ word }) => word === 'GRANULARITY');
  return (
    second?.word === '(' ||
    isTypeAfter ||
    third?.word === 'USING' ||
    (third?.word === '(' && fourth?.name !== undefined)
  );
}

function link(cursor: Cursor, table: string, column?: string, constraint?: string): Change[] {
  const to = cursor.seek('REFERENCES') && cursor.table();
  return to && column ? [{ does: 'link', table, column, to, constraint }] : [];
}

function column(cursor: Cursor, table: string): Change[] {
  const name = cursor.name();
  if (!name || cursor.peek() === '=') return [];
  return [{ does: 'set', table, column: name, type: typeAt(cursor) }, ...link(cursor, table, name)];
}

/** A column or a constraint. */
export function definition(tokens: Token[], table: string, start = 0): Change[] {
  const cursor = cursorOver(tokens, start);
  if (isIndex(tokens, start)) return [];
  if (!CONSTRAINTS.has(cursor.peek() ?? '')) return column(cursor, table);
  const constraint = cursor.take('CONSTRAINT') && cursor.peek() !== 'FOREIGN' ? cursor.name() : undefined;
  return cursor.take('FOREIGN', 'KEY') && cursor.seek('(')
    ? link(cursor, table, cursor.name(), constraint)
    : [];
}

function dropped(cursor: Cursor, table: string): Change[] {
  const isLink = cursor.take('CONSTRAINT') || cursor.take('FOREIGN', 'KEY');
  if (!isLink && !cursor.take('COLUMN') && /^(INDEX|KEY|PRIMARY|CHECK|PARTITION)$/.test(cursor.peek() ?? ''))
    return [];
  cursor.take('IF', 'EXISTS');
  const name = cursor.name();
  if (!name) return [];
  return [isLink ? { does: 'unlink', table, constraint: name } : { does: 'remove', table, column: name }];
}

function renamed(cursor: Cursor, table: string): Change[] {
  if (/^(CONSTRAINT|INDEX|KEY)$/.test(cursor.peek() ?? '')) return [];
  const isTable = cursor.take('TO') || cursor.take('AS');
  cursor.take('COLUMN');
  const first = cursor.table();
  const to = cursor.take('TO') && cursor.name();
  if (!first) return [];
  if (to && !isTable) return [{ does: 'rename-column', table, column: first, to }];
  // A table keeps its schema.
  return [{ does: 'rename', table, to: first.includes('.') ? first : table.replace(/[^.]*$/, () => first) }];
}

/** One action of ALTER TABLE. */
export function action(tokens: Token[], table: string): Change[] {
  const cursor = cursorOver(tokens);
  if (!cursor.take('WITH', 'CHECK')) cursor.take('WITH', 'NOCHECK');
  if (cursor.take('DROP')) return dropped(cursor, table);
  if (cursor.take('RENAME')) return renamed(cursor, table);
  if (cursor.take('SET', 'SCHEMA')) {
    const [schema, name] = [cursor.name(), table.replace(/.*\./, '')];
    return schema
      ? [{ does: 'rename', table, to: /^public$/i.test(schema) ? name : `${schema}.${name}` }]
      : [];
  }
  const verb = ['ADD', 'MODIFY', 'CHANGE', 'ALTER'].find((word) => cursor.take(word));
  const isColumn = cursor.take('COLUMN');
  if (!cursor.take('IF', 'NOT', 'EXISTS')) cursor.take('IF', 'EXISTS');
  if (verb === 'ADD') {
    if (cursor.take('(')) return cursor.parts(NO_ENDS).flatMap((part) => definition(part, table));
    return isColumn ? column(cursor, table) : definition(tokens, table, cursor.position());
  }
  if (verb === 'MODIFY')
    return /^(TTL|SETTING|ORDER)$/.test(cursor.peek() ?? '') ? [] : column(cursor, table);
  const name = verb && cursor.name();
  if (!name) return [];
  if (verb === 'CHANGE') {
    const to = tokens[cursor.position()]?.name;
    return to ? [{ does: 'rename-column', table, column: name, to }, ...column(cursor, table)] : [];
  }
  const isRetyped = cursor.take('TYPE') || cursor.take('SET', 'DATA', 'TYPE');
  return isRetyped ? [{ does: 'set', table, column: name, type: typeAt(cursor) }] : [];
}
