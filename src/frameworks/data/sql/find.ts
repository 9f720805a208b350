// Which SQL files make up one database, and in what order they run.
import { compareText, groupBy } from '../../../model/collections.js';
import { baseOf, dirOf } from '../../../model/paths.js';
import type { FindEntities, Found } from '../../orm.js';
import { type Change, replay, type Script } from '../shared/tables.js';

const UNDOES =
  /(^|[/.])(down|undo|rollback|revert)(\.\w+)?\.sql$|(^|\/)(U\d[\d._]*__[^/]*$|(down|downgrades?|rollbacks?|revert|verify)\/)/i;
/** `add_cool_down.sql` undoes nothing, so such a name needs its other half beside it. */
const MAY_UNDO = /([-_])(down|undo|rollback|revert)(\.sql)$/i;
/** Where migrations go once they no longer run. */
const RETIRED =
  /(^|[/_.-])(old|archived?|legacy|backups?|deprecated|obsolete|superseded)([_-](migrations?|sql|schemas?))?\//i;
const VERSION = /^[vV]?(\d+(?:[._-]\d+)*)/;
/** What stands before the first such folder is the service that the database belongs to. */
const DATABASE_FOLDER =
  /(^|\/)(src|internal|conf|db|database|sql|schemas?|migrat\w+|supabase|prisma|drizzle|scripts)(\/|$)/i;
const BASELINE = /schema|structure|init|setup|create|tables/i;

interface Placed extends Script {
  row: string;
  version: number[];
}

function place({ path, items }: Script): Placed {
  const parts = path.split('/');
  // A number further up, as in `api/v1/db/`, is no version of a migration.
  const first = parts.findIndex((part, index) => index >= parts.length - 2 && VERSION.test(part));
  if (first < 0) return { path, items, row: path, version: [], isLoose: true };
  const version = parts
    .slice(first)
    .flatMap((part) => VERSION.exec(part)?.[1]?.split(/\D/).map(Number) ?? []);
  return { path, items, row: parts.slice(0, first).join('/'), version };
}

function compareVersions(a: number[], b: number[]): number {
  const at = a.findIndex((number, index) => number !== b[index]);
  return at < 0 ? a.length - b.length : (a[at] ?? 0) - (b[at] ?? -1);
}

/** A whole schema comes first: if it is the first state the migrations build on it, and if the last they repeat it. */
const stageOf = ({ path, isLoose }: Placed): number => (isLoose ? (BASELINE.test(baseOf(path)) ? 0 : 1) : 2);

const inOrder = (a: Placed, b: Placed): number =>
  stageOf(a) - stageOf(b) ||
  compareText(a.row, b.row) ||
  compareVersions(a.version, b.version) ||
  compareText(a.path, b.path);

/** A service may itself be called `backup`, so only the folders of its database count. */
const isRetired = (path: string): boolean =>
  RETIRED.test(path.slice(Math.max(0, path.search(DATABASE_FOLDER))));

/** Whether two tables of one name are copies, as a service's own and that of a deployment are. */
function isCopy(a: Found, b: Found): boolean {
  const shared = a.fields.filter(({ name }) => b.fields.some((other) => other.name === name)).length;
  return shared === Math.min(a.fields.length, b.fields.length);
}

export const findEntities: FindEntities<Change> = ({ documents }) => {
  const paths = new Set(documents.map(({ path }) => path));
  const undoes = (path: string) =>
    UNDOES.test(path) ||
    (MAY_UNDO.test(path) && ['$1up$3', '$3'].some((half) => paths.has(path.replace(MAY_UNDO, half))));
  const scripts = documents
    .filter(({ path, items }) => items.length > 0 && !undoes(path) && !isRetired(path))
    .map(place);
  const databases = groupBy(
    scripts,
    ({ row, path, isLoose }) => (isLoose ? dirOf(path) : row).split(DATABASE_FOLDER)[0],
  );
  const tables = [...databases.values()].flatMap((own) => replay(own.sort(inOrder)));
  return [...groupBy(tables, ({ name }) => name.toLowerCase()).values()].flatMap((same) =>
    same
      .sort((a, b) => b.fields.length - a.fields.length)
      .filter((table, index) => !same.slice(0, index).some((other) => isCopy(table, other))),
  );
};
