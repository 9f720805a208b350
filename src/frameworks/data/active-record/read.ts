// The associations and table names of ActiveRecord's models and of the concerns that they include.
import { argumentsOf, constantPath, macroOf, wordOf } from '../../../languages/ruby/syntax.js';
import { camelize, singular } from '../../../languages/shared/inflect.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Relation } from '../../../model/dna.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';
import { optionOf } from '../../ruby/rails/options.js';
import type { Model } from '../shared/model.js';
import type { Change } from '../shared/tables.js';
import { changesIn } from './migrations.js';

/** Named in full, as `Shop::Order`. */
export interface RecordModel extends Model {
  /** It names its table, though perhaps not with a literal. */
  hasTable?: boolean;
  /** What a module puts before the tables of its models. */
  prefix?: string;
}

export const recordFacts = ormFacts<{ models?: RecordModel[]; changes?: Change[] }>('active-record');

const CHANGES_TABLES = /< (::)?ActiveRecord::Migration|ActiveRecord::Schema(\[.{1,9}\])?\.define/;
const MAY_DECLARE =
  /\b(belongs_to|has_many|has_one|has_and_belongs_to_many|table_name|abstract_class)|< (::)?(ApplicationRecord|ActiveRecord::Base)/;
const KINDS = new Map<string, Relation['kind']>([
  ['belongs_to', 'many-to-one'],
  ['has_one', 'one-to-one'],
  ['has_many', 'one-to-many'],
  ['has_and_belongs_to_many', 'many-to-many'],
]);

function ownerOf(node: SyntaxNode): string {
  const names: string[] = [];
  for (let scope = node.closest('class', 'module'); scope; scope = scope.closest('class', 'module'))
    names.unshift(scope.field('name')?.text ?? '');
  return names.join('::').replace(/^(.*::)?::/, '');
}

/** A polymorphic one has no one target, and one that goes `through` another only repeats what those two say. */
function associationOf(call: SyntaxNode): Relation | undefined {
  const kind = KINDS.get(macroOf(call));
  const name = kind && wordOf(argumentsOf(call)[0]);
  if (!kind || !name || optionOf(call, 'polymorphic')) return undefined;
  const isThrough = optionOf(call, 'through') !== undefined;
  if (isThrough && kind !== 'one-to-many') return undefined;
  const given = optionOf(call, 'class_name') ?? optionOf(call, 'source_type');
  const usual = wordOf(optionOf(call, 'source')) ?? name;
  const target =
    wordOf(given) ??
    constantPath(given?.field('receiver') ?? given) ??
    camelize(kind.endsWith('many') ? singular(usual) : usual);
  const through = kind === 'many-to-many' ? (wordOf(optionOf(call, 'join_table')) ?? '') : undefined;
  return { name, kind: isThrough ? 'many-to-many' : kind, target, through };
}

export const read: Reader = ({ root }) => {
  if (CHANGES_TABLES.test(root.source)) return recordFacts.keep({ changes: changesIn(root) });
  if (!MAY_DECLARE.test(root.source)) return undefined;
  const models = new Map<string, RecordModel>();
  const modelAt = (node: SyntaxNode): RecordModel => {
    const name = ownerOf(node);
    const model = models.get(name) ?? { name, fields: [], relations: [] };
    models.set(name, model);
    return model;
  };
  for (const node of root.descendants('call', 'assignment', 'singleton_method')) {
    if (node.type === 'call') {
      const relation = associationOf(node);
      if (relation && !node.closest('method', 'singleton_method')) modelAt(node).relations.push(relation);
      continue;
    }
    const setting = (node.field('left') ?? node.field('name'))?.text;
    const value = node.field('right') ?? node.field('body');
    if (setting === 'self.table_name') Object.assign(modelAt(node), { hasTable: true, table: wordOf(value) });
    else if (setting === 'self.abstract_class') modelAt(node).abstract = value?.text === 'true';
    else if (setting?.endsWith('table_name_prefix'))
      modelAt(node).prefix = wordOf(value) ?? wordOf(value?.firstNamedChild);
  }
  for (const node of root.spelled(new Set(['primary_abstract_class']), 'identifier'))
    modelAt(node).abstract = true;
  return recordFacts.keep({ models: [...models.values()] });
};
