// Declarative classes and `Table(…)` of SQLAlchemy, and the classes of SQLModel, which is built on it.
import { argumentOf, calleeOf, dottedName, plainString } from '../../../languages/python/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Relation } from '../../../model/dna.js';
import { lastPart } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';
import { type Model, plainType } from '../shared/model.js';
import { type Assignment, assigned, assignmentsIn, classesIn } from '../shared/python.js';

export interface AlchemyModel extends Model {
  /** Columns with a foreign key, and the table of each. */
  keys: [column: string, table: string][];
  /** The relations whose direction only the foreign keys tell. */
  undirected: string[];
  /** It names its table, though perhaps not with a literal. */
  hasTable?: boolean;
  hasPrimaryKey?: boolean;
  /** It has a function that names the tables of its subclasses. */
  naming?: 'lower' | 'other';
  /** SQLModel's `table=True`. */
  isSqlModel?: boolean;
  /** The variable that its `__table__` is. */
  mapped?: string;
  /** Set for a `Table(…)`, whose `name` is that of its variable. */
  line?: number;
}

export const alchemyModels = ormFacts<AlchemyModel[]>('sqlalchemy');

const MAY_DECLARE =
  /\bColumn\(|\bMapped\[|mapped_column\(|__tablename__|__abstract__|sqlmodel|\btable ?= ?True/;
const COLUMN = /^(Column|mapped_column)$/;
const RELATION = /^(relationship|Relationship)$/;
const COLLECTION = /\b([Ll]ist|[Ss]et|[Dd]ict|Sequence|WriteOnlyMapped|DynamicMapped)\[/;

const positionals = (call: SyntaxNode) =>
  partsOf(call.field('arguments')).filter(({ type }) => type !== 'keyword_argument');

function annotatedType(annotation = ''): string | undefined {
  const inner = /^[\w.]*Mapped\[(.*)\]$/s.exec(annotation)?.[1] ?? annotation;
  return plainType(/^Annotated\[([^,]*)/.exec(inner)?.[1] ?? inner);
}

function addColumn(model: AlchemyModel, { name, annotation, value }: Assignment): void {
  const given = value && COLUMN.test(calleeOf(value)) ? positionals(value) : [];
  const [type] = given
    .map((each) => calleeOf(each) || lastPart(dottedName(each) ?? ''))
    .filter((each) => each && !/^(ForeignKey|Sequence|Identity|Computed)$/.test(each));
  model.fields.push({ name, type: type ?? annotatedType(annotation) });
  if (value?.type !== 'call') return;
  const key = value.descendants('call').find((each) => calleeOf(each) === 'ForeignKey');
  const column = key ? argumentOf(key, 'column', 0) : argumentOf(value, 'foreign_key');
  const table = (plainString(column) ?? dottedName(column))?.split('.').at(-2);
  if (table) model.keys.push([name, table]);
}

function addRelation(model: AlchemyModel, { name, annotation = '' }: Assignment, call: SyntaxNode): void {
  const given = argumentOf(call, 'argument', 0);
  const annotated = annotation.match(/[\p{L}_][\p{L}\d_]*/gu)?.findLast((word) => word !== 'None');
  const target = plainString(given) ?? dottedName(given?.field('body') ?? given) ?? annotated;
  if (!target) return;
  const between = argumentOf(call, 'secondary') ?? argumentOf(call, 'link_model');
  let kind: Relation['kind'] = COLLECTION.test(annotation) ? 'one-to-many' : 'one-to-one';
  if (between) kind = 'many-to-many';
  else if (argumentOf(call, 'remote_side')) kind = 'many-to-one';
  else if (kind === 'one-to-one') {
    const isKeyedThere =
      target !== model.name && argumentOf(call, 'foreign_keys')?.text.includes(`${target}.`);
    if (!isKeyedThere) model.undirected.push(name);
    if (!annotation && argumentOf(call, 'uselist')?.text !== 'False') kind = 'one-to-many';
  }
  model.relations.push({ name, kind, target, through: plainString(between) ?? dottedName(between) });
}

/** A mixin gives a column by a `declared_attr` function that returns it. */
function declaredAttributes(body: SyntaxNode | undefined): Assignment[] {
  return partsOf(body).flatMap((node) => {
    const definition = node.child('decorator')?.text.includes('declared_attr')
      ? node.field('definition')
      : undefined;
    const value = definition?.descendants('return_statement').at(-1)?.firstNamedChild;
    return value ? { name: definition?.field('name')?.text ?? '', value } : [];
  });
}

const emptyModel = (name: string): AlchemyModel => ({
  name,
  fields: [],
  relations: [],
  keys: [],
  undirected: [],
});

function tableOf(name: string, call: SyntaxNode | undefined): AlchemyModel[] {
  const [first, ...rest] = call && calleeOf(call) === 'Table' ? positionals(call) : [];
  const model = { ...emptyModel(name), table: plainString(first), line: call?.line };
  for (const value of rest) {
    const column = calleeOf(value) === 'Column' && plainString(argumentOf(value, 'name', 0));
    if (column) addColumn(model, { name: column, value });
  }
  return model.table && model.fields.length > 0 ? [model] : [];
}

function modelOf(node: SyntaxNode, usesSqlModel: boolean): AlchemyModel[] {
  const name = node.field('name')?.text ?? '';
  const own = assignmentsIn(node.field('body'));
  const declared = declaredAttributes(node.field('body'));
  const [tableName, table] = [assigned(own, '__tablename__'), assigned(own, '__table__')];
  const naming = assigned(declared, '__tablename__')?.text;
  const model: AlchemyModel = {
    ...(tableOf(name, table)[0] ?? { ...emptyModel(name), table: plainString(tableName) }),
    line: undefined,
    hasTable: (tableName ?? table) && true,
    hasPrimaryKey: /primary_key\s*=\s*True|PrimaryKeyConstraint/.test(node.text) || undefined,
    mapped: dottedName(table),
    naming: naming === undefined ? undefined : naming === 'cls.__name__.lower()' ? 'lower' : 'other',
    abstract: assigned(own, '__abstract__')?.text === 'True' || undefined,
    isSqlModel: /\btable ?= ?True\b/.test(node.field('superclasses')?.text ?? '') || undefined,
  };
  for (const member of [...own, ...declared]) {
    const { annotation = '', value } = member;
    const callee = calleeOf(value);
    if (member.name.startsWith('__') || /^(ClassVar|model_config$)/.test(annotation || member.name)) continue;
    const isMapped = /Mapped\[/.test(annotation) && !/property|proxy|synonym|expression/.test(callee);
    if (value && RELATION.test(callee)) addRelation(model, member, value);
    else if (COLUMN.test(callee) || isMapped || (annotation && (usesSqlModel || model.isSqlModel)))
      addColumn(model, member);
  }
  const { fields, relations, hasTable, abstract, isSqlModel } = model;
  return fields.length + relations.length > 0 || hasTable || naming || abstract || isSqlModel ? [model] : [];
}

export const read: Reader = ({ root, facts }) => {
  // What an Alembic revision declares is a past state.
  if (!MAY_DECLARE.test(root.source) || /^down_revision\b/m.test(root.source)) return undefined;
  const usesSqlModel = facts.imports.some(({ specifier }) => specifier.startsWith('sqlmodel'));
  const models = [
    ...classesIn(root).flatMap((node) => modelOf(node, usesSqlModel)),
    ...assignmentsIn(root).flatMap(({ name, value }) => tableOf(name, value)),
  ];
  return models.length > 0 ? alchemyModels.keep(models) : undefined;
};
