// The tables and relations of Eloquent's models and of the traits that they use.
import { argumentOf, calleeOf, entriesOf, plainString, stringsIn } from '../../../languages/php/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Relation } from '../../../model/dna.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';
import type { Model } from '../shared/model.js';
import type { Change } from '../shared/tables.js';
import { changesIn, classNamedBy } from './migrations.js';

/** Its `fields` are those that it fills or casts, for where no migration tells its columns. */
export interface EloquentModel extends Model {
  /** It names its table, though perhaps not with a literal. */
  hasTable?: boolean;
  traits: string[];
}

export const eloquentFacts = ormFacts<{ models?: EloquentModel[]; changes?: Change[] }>('eloquent');

const MAY_DECLARE =
  /\\Eloquent\\|\\Auth\\User\b|->(belongsTo|hasMany|hasOne|morph[A-Z])|protected \$(table|fillable|guarded)\b|^namespace [\w\\]*\\Models\b/m;
const KINDS: [RegExp, Relation['kind']][] = [
  [/^belongsTo$/, 'many-to-one'],
  [/^(has|morph)One$/, 'one-to-one'],
  [/^(has|morph)Many$/, 'one-to-many'],
  [/^(belongsTo|morphTo|morphedBy)Many$/, 'many-to-many'],
];

/** `through` is '' for a pivot table that has the usual name. */
function relationOf(method: SyntaxNode, own: string): Relation[] {
  for (const call of method.descendants('member_call_expression')) {
    const callee = calleeOf(call);
    const kind = KINDS.find(([pattern]) => pattern.test(callee))?.[1];
    if (!kind || call.field('object')?.text !== '$this') continue;
    const given = argumentOf(call, 0, 'related');
    const target = classNamedBy(given) ?? plainString(given)?.replace(/^\\*/, '\\').replaceAll('\\\\', '\\');
    const through =
      callee === 'belongsToMany' ? (plainString(argumentOf(call, 1, 'table')) ?? '') : undefined;
    const name = method.field('name')?.text ?? '';
    if (target) return [{ name, kind, target: /^(self|static)$/.test(target) ? own : target, through }];
  }
  return [];
}

function modelOf(node: SyntaxNode): EloquentModel {
  const name = node.field('name')?.text ?? '';
  const members = partsOf(node.field('body'));
  const ofType = (wanted: string) => members.filter(({ type }) => type === wanted);
  const properties = ofType('property_declaration').map((each) => each.child('property_element'));
  const property = (wanted: string) =>
    properties.find((each) => each?.firstNamedChild?.text === wanted)?.child('=')?.next;
  const cast = entriesOf(property('$casts')).flatMap(({ key }) => key ?? []);
  return {
    name,
    table: plainString(property('$table')),
    hasTable: property('$table') && true,
    abstract: node.child('abstract_modifier') && true,
    traits: ofType('use_declaration').flatMap((each) =>
      partsOf(each).flatMap(({ type, text }) => (type.endsWith('name') ? text : [])),
    ),
    fields: [...stringsIn(property('$fillable')), ...cast].map((field) => ({ name: field })),
    relations: ofType('method_declaration').flatMap((method) => relationOf(method, name)),
  };
}

export const read: Reader = ({ root }) => {
  if (/\bextends [\w\\]*Migration\b/.test(root.source)) {
    const changes = changesIn(root);
    return changes.length > 0 ? eloquentFacts.keep({ changes }) : undefined;
  }
  if (!MAY_DECLARE.test(root.source)) return undefined;
  return eloquentFacts.keep({
    models: root.descendants('class_declaration', 'trait_declaration').map(modelOf),
  });
};
