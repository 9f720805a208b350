// The changes that a Laravel migration makes through `Schema` and its blueprints.
import { argumentOf, calleeOf, plainString, stringsIn } from '../../../languages/php/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { lastPart } from '../../../model/text.js';
import { pluralOf, snakeCase } from '../shared/model.js';
import type { Change } from '../shared/tables.js';

/** Methods that need no name for their columns. */
const USUAL_COLUMNS: [RegExp, string[], string][] = [
  [/^id$/i, ['id'], 'id'],
  [/^(nullable)?(timestamps|datetimes)(Tz)?$/i, ['created_at', 'updated_at'], 'timestamp'],
  [/^softDeletes(Tz|Datetime)?$/i, ['deleted_at'], 'timestamp'],
  [/^rememberToken$/i, ['remember_token'], 'string'],
  [/^uuid$/i, ['uuid'], 'uuid'],
];
const NO_COLUMN =
  /^(index|unique|primary|foreign|fullText|\w+Index|comment|engine|charset|collation|rename\w*|drop\w*)$/i;

/** `User` in `User::class`. */
export const classNamedBy = (node: SyntaxNode | undefined): string | undefined =>
  node?.text.endsWith('::class') ? node.text.slice(0, -'::class'.length) : undefined;

/** The call of this name that is chained to `call`. */
function chained(call: SyntaxNode, method: string): SyntaxNode | undefined {
  for (let next = call; next.fieldName === 'object' && next.parent; next = next.parent)
    if (calleeOf(next.parent) === method) return next.parent;
  return undefined;
}

function columnsOf(call: SyntaxNode, method: string): [name: string, type: string][] {
  const given = plainString(argumentOf(call, 0));
  if (/morphs$/i.test(method))
    return given
      ? [
          [`${given}_type`, 'string'],
          [`${given}_id`, 'foreignId'],
        ]
      : [];
  const model = classNamedBy(argumentOf(call, 0));
  if (model)
    return [[plainString(argumentOf(call, 1)) ?? `${snakeCase(lastPart(model, '\\'))}_id`, 'foreignId']];
  if (method === 'addColumn') return stringsIn(argumentOf(call, 1)).map((name) => [name, given ?? '']);
  const [, names = [], type = method] = USUAL_COLUMNS.find(([pattern]) => pattern.test(method)) ?? [];
  return (given ? [given] : names).map((name) => [name, type]);
}

function blueprintChanges(call: SyntaxNode, table: string): Change[] {
  const method = calleeOf(call);
  const [first, second] = [argumentOf(call, 0), argumentOf(call, 1)];
  const [column, to] = [stringsIn(first)[0], plainString(second)];
  const remove = (names: string[]) => names.map((name): Change => ({ does: 'remove', table, column: name }));
  if (method === 'renameColumn') return column && to ? [{ does: 'rename-column', table, column, to }] : [];
  if (method === 'rename') return column ? [{ does: 'rename', table, to: column }] : [];
  if (method === 'drop') return [{ does: 'drop', table }];
  if (/^drop(Column|ConstrainedForeignId)$/.test(method))
    return remove([0, 1, 2, 3, 4, 5].flatMap((at) => stringsIn(argumentOf(call, at))));
  if (/^drop(Timestamps|SoftDeletes|RememberToken|Morphs)/.test(method))
    return remove(columnsOf(call, method.slice('drop'.length)).map(([name]) => name));
  if (method === 'dropForeign' && column)
    return [
      {
        does: 'unlink',
        table,
        constraint: first?.type.includes('array') ? `${table}_${column}_foreign` : column,
      },
    ];
  const columns = NO_COLUMN.test(method) ? [] : columnsOf(call, method);
  const changes = columns.map(([name, type]): Change => ({ does: 'set', table, column: name, type }));
  const key = columns[0]?.[0] ?? column;
  const link = chained(call, 'on') ?? chained(call, 'constrained');
  if (!link || !key) return changes;
  const target = plainString(argumentOf(link, 0, 'table')) ?? pluralOf(key.replace(/_[a-z]+$/, ''));
  return [
    ...changes,
    { does: 'link', table, column: key, to: target, constraint: `${table}_${key}_foreign` },
  ];
}

function schemaChanges(call: SyntaxNode): Change[] {
  const method = calleeOf(call);
  const [table, second] = [plainString(argumentOf(call, 0)), argumentOf(call, 1)];
  if (!table) return [];
  if (/^drop(IfExists)?$/.test(method)) return [{ does: 'drop', table }];
  if (method === 'rename') return stringsIn(second).map((to) => ({ does: 'rename', table, to }));
  if (method === 'dropColumns') return stringsIn(second).map((column) => ({ does: 'remove', table, column }));
  const blueprint = second?.field('parameters')?.firstNamedChild?.field('name')?.text;
  const changes = (second?.descendants('member_call_expression') ?? []).flatMap((inner) =>
    blueprint && inner.field('object')?.text === blueprint ? blueprintChanges(inner, table) : [],
  );
  return method === 'create' ? [{ does: 'create', table, line: call.line }, ...changes] : changes;
}

const SCHEMA = /^([\w\\]*\\)?Schema(::connection\([^()]*(\([^()]*\))?\))?$|^\$(this->)?schema$/;

export function changesIn(root: SyntaxNode): Change[] {
  return root
    .descendants('scoped_call_expression', 'member_call_expression')
    .filter((call) => /^(create|table|rename|drop\w*)$/.test(calleeOf(call)))
    .filter((call) => SCHEMA.test((call.field('scope') ?? call.field('object'))?.text ?? ''))
    .flatMap((call) =>
      call.closest('method_declaration')?.field('name')?.text === 'down' ? [] : schemaChanges(call),
    );
}
