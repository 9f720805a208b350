// Tables as a schema or a row of migrations leaves them, whatever language those are written in.
import { wordSet } from '../../../model/text.js';
import type { Found } from '../../orm.js';

export type Change = { table: string } & (
  | { does: 'create'; line: number; ifAbsent?: boolean; like?: string }
  | { does: 'drop' }
  /** `table` is the name of the schema. */
  | { does: 'drop-schema' }
  | { does: 'rename'; to: string }
  /** Adds a column, or gives one another type. */
  | { does: 'set'; column: string; type?: string }
  | { does: 'remove'; column: string }
  | { does: 'rename-column'; column: string; to: string }
  | { does: 'link'; column: string; to: string; constraint?: string }
  | { does: 'unlink'; constraint: string }
);

export interface Script {
  path: string;
  items: readonly Change[];
  /** The row of migrations that it is in. Another row, as for another database, starts each table afresh. */
  row?: string;
  /** It has no place in an order, so what it drops of other files' tables tells nothing. */
  isLoose?: boolean;
}

interface Column {
  name: string;
  type?: string;
  link?: { to: string; constraint: string };
}

interface Table {
  name: string;
  line: number;
  script: Script;
  columns: Column[];
}

/** In which migration tools note how far they have come. */
const BOOKKEEPING =
  wordSet(`schema_migrations ar_internal_metadata migrations _prisma_migrations __drizzle_migrations
  goose_db_version flyway_schema_history alembic_version django_migrations __efmigrationshistory _sqlx_migrations
  databasechangelog databasechangeloglock sqlite_sequence`);

const isSame = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

function alter(table: Table, change: Change): void {
  const column =
    'column' in change ? table.columns.find(({ name }) => isSame(name, change.column)) : undefined;
  if (change.does === 'unlink') {
    for (const each of table.columns)
      if (isSame(each.link?.constraint ?? '', change.constraint)) each.link = undefined;
  } else if (!column) {
    if (change.does === 'set') table.columns.push({ name: change.column, type: change.type });
  } else if (change.does === 'set') column.type = change.type ?? column.type;
  else if (change.does === 'remove') table.columns.splice(table.columns.indexOf(column), 1);
  else if (change.does === 'rename-column') column.name = change.to;
  else if (change.does === 'link')
    column.link = { to: change.to, constraint: change.constraint ?? `${table.name}_${column.name}_fkey` };
}

function rename(tables: Map<string, Table>, table: Table, to: string): void {
  for (const { columns } of tables.values())
    for (const { link } of columns) if (link && isSame(link.to, table.name)) link.to = to;
  tables.delete(table.name.toLowerCase());
  tables.set(to.toLowerCase(), Object.assign(table, { name: to }));
}

function run(script: Script, tables: Map<string, Table>): void {
  for (const change of script.items) {
    const key = change.table.toLowerCase();
    const table = tables.get(key);
    if (change.does === 'create') {
      if (change.ifAbsent && table && table.script.row === script.row) continue;
      const columns =
        tables.get(change.like?.toLowerCase() ?? '')?.columns.map((each) => ({ ...each })) ?? [];
      tables.set(key, { name: change.table, line: change.line, script, columns });
    } else if (change.does === 'drop-schema') {
      for (const [name, each] of tables)
        if (name.startsWith(`${key}.`) && (!script.isLoose || each.script === script)) tables.delete(name);
    } else if (!table) continue;
    else if (change.does === 'rename') rename(tables, table, change.to);
    else if (change.does !== 'drop') alter(table, change);
    else if (!script.isLoose || table.script === script) tables.delete(key);
  }
}

/** The tables that are left when the scripts have run in this order. */
export function replay(scripts: readonly Script[]): Found[] {
  const tables = new Map<string, Table>();
  for (const script of scripts) run(script, tables);
  return [...tables]
    .filter(([key]) => !BOOKKEEPING.has(key))
    .map(([, { name, line, script, columns }]) => ({
      name,
      path: script.path,
      line,
      table: name,
      form: 'table',
      fields: columns.map(({ name, type }) => ({ name, type })),
      relations: columns.flatMap(({ name, link }) =>
        link ? { name, kind: 'many-to-one', target: link.to } : [],
      ),
    }));
}
