// The changes that `schema.rb` or a migration makes. Both are written in the same words.
import { argumentsOf, calleeOf, optionOf, wordOf, wordsOf } from '../../../languages/ruby/syntax.js';
import { singular } from '../../../languages/shared/inflect.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { wordSet } from '../../../model/text.js';
import { pluralOf } from '../shared/model.js';
import type { Change } from '../shared/tables.js';

/** What a table's block can be told besides the type of a column. */
const NO_TYPE = /index|constraint|foreign_key|^change_|\?$/;
const REFERENCE = wordSet('references belongs_to add_reference add_belongs_to');
const TIMESTAMPS = ['created_at', 'updated_at'];

function isUndoing(call: SyntaxNode): boolean {
  for (let node = call.parent; node; node = node.parent)
    if ((node.field('name') ?? node.field('method'))?.text === 'down') return true;
  return false;
}

function reference(call: SyntaxNode, table: string, name: string): Change[] {
  const column = `${name}_id`;
  const key = optionOf(call, 'foreign_key');
  const to = /to_table(?::| =>) [:'"](\w+)/.exec(key?.text ?? '')?.[1] ?? pluralOf(name);
  const changes: Change[] = [
    { does: 'set', table, column, type: wordOf(optionOf(call, 'type')) ?? 'bigint' },
  ];
  if (optionOf(call, 'polymorphic'))
    changes.push({ does: 'set', table, column: `${name}_type`, type: 'string' });
  else if (key && key.text !== 'false') changes.push({ does: 'link', table, column, to });
  return changes;
}

/** `add_column :users, :age, :integer` and `t.column :age, :integer` differ only in where the table is named. */
function columnChanges(call: SyntaxNode, table: string, words: string[]): Change[] {
  const verb = calleeOf(call);
  const [column = '', second] = words;
  const set = (names: string[], type?: string) =>
    names.map((name): Change => ({ does: 'set', table, column: name, type }));
  const remove = (names: string[]) => names.map((name): Change => ({ does: 'remove', table, column: name }));
  if (REFERENCE.has(verb)) return words.flatMap((name) => reference(call, table, name));
  if (/^(add_)?timestamps$/.test(verb)) return set(TIMESTAMPS, 'datetime');
  if (verb === 'remove_timestamps') return remove(TIMESTAMPS);
  if (!column) return [];
  if (/^((add_|change_)?column|change)$/.test(verb)) return set([column], second);
  if (verb === 'remove_column') return remove([column]);
  if (/^remove(_columns)?$/.test(verb)) return remove(words);
  if (/^remove_(references?|belongs_to)$/.test(verb)) return remove([`${column}_id`, `${column}_type`]);
  if (/^rename(_column)?$/.test(verb) && second)
    return [{ does: 'rename-column', table, column, to: second }];
  if (verb !== 'add_foreign_key')
    return call.field('receiver') && !NO_TYPE.test(verb) ? set(words, verb) : [];
  return [
    { does: 'link', table, column: wordOf(optionOf(call, 'column')) ?? `${singular(column)}_id`, to: column },
  ];
}

function blockChanges(call: SyntaxNode, table: string): Change[] {
  const block = call.field('block');
  const parameter = block?.field('parameters')?.firstNamedChild?.text;
  return (block?.descendants('call') ?? []).flatMap((inner) =>
    parameter && inner.field('receiver')?.text === parameter
      ? columnChanges(inner, table, argumentsOf(inner).flatMap(wordsOf))
      : [],
  );
}

function changesOf(call: SyntaxNode): Change[] {
  const verb = calleeOf(call);
  const [first, ...rest] = argumentsOf(call);
  const [table, words] = [wordOf(first), rest.flatMap(wordsOf)];
  if (!table) return [];
  if (verb === 'drop_table') return [{ does: 'drop', table }];
  if (verb === 'rename_table') return words.slice(0, 1).map((to) => ({ does: 'rename', table, to }));
  if (verb === 'change_table') return blockChanges(call, table);
  if (verb !== 'create_table') return columnChanges(call, table, words);
  const [id, key] = [optionOf(call, 'id'), optionOf(call, 'primary_key')];
  const hasId = id?.text !== 'false' && !key?.type.endsWith('array');
  return [
    { does: 'create', table, line: call.line },
    ...(hasId ? [{ does: 'set', table, column: wordOf(key) ?? 'id', type: wordOf(id) } as const] : []),
    ...blockChanges(call, table),
  ];
}

export function changesIn(root: SyntaxNode): Change[] {
  return root
    .descendants('call')
    .filter(
      (call) =>
        !call.field('receiver') && /^(create|drop|rename|change|add|remove)_(?!index)/.test(calleeOf(call)),
    )
    .flatMap((call) => (isUndoing(call) ? [] : changesOf(call)));
}
