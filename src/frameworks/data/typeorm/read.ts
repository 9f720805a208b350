// TypeORM's decorated classes, and the `EntitySchema` that takes their place in plain JavaScript.
import { argumentsOf, literalOf, propertyOf } from '../../../languages/javascript/nodes.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';
import * as js from '../shared/javascript.js';
import { type Model, RELATION_KINDS, snakeCase } from '../shared/model.js';

/** A class that only lends its columns is `abstract`. */
export interface TypeormModel extends Model {
  /** It is kept in its parent's table. */
  isChild?: boolean;
  /** Set for an `EntitySchema`. */
  line?: number;
}

export const typeormModels = ormFacts<TypeormModel[]>('typeorm');

function modelOf(node: SyntaxNode): TypeormModel[] {
  const name = node.field('name')?.text ?? '';
  const entity = js.decoratorsOf(node).find((each) => /^(Child)?Entity$/.test(each.name));
  const [first] = entity?.values ?? [];
  const given = first?.type === 'object' ? propertyOf(first, 'name') : first;
  const model: TypeormModel = {
    name,
    table: given ? literalOf(given) : snakeCase(name),
    abstract: !entity,
    isChild: entity?.name === 'ChildEntity',
    fields: [],
    relations: [],
  };
  for (const { name, type, decorators } of js.propertiesOf(node)) {
    const link = decorators.find((each) => RELATION_KINDS.has(each.name));
    const kind = link && RELATION_KINDS.get(link.name);
    const target = js.modelNamedBy(link?.values[0]);
    const through = literalOf(
      propertyOf(decorators.find((each) => each.name === 'JoinTable')?.values[0], 'name'),
    );
    if (kind && target) model.relations.push({ name, kind, target, through });
    const isColumn = decorators.some((each) => /^(?!Virtual)\w*Column$/.test(each.name));
    if (isColumn || kind === 'many-to-one') model.fields.push({ name, type });
  }
  return entity || model.fields.length + model.relations.length > 0 ? [model] : [];
}

function schemaOf(node: SyntaxNode): TypeormModel[] {
  const [options] = js.calleeOf(node) === 'EntitySchema' ? argumentsOf(node) : [];
  const name = literalOf(propertyOf(options, 'name'));
  if (!name) return [];
  const fields = js
    .pairsOf(propertyOf(options, 'columns'))
    .map(([key, column]) => ({ name: key, type: js.typeNamedBy(propertyOf(column, 'type')) }));
  const relations = js.pairsOf(propertyOf(options, 'relations')).flatMap(([key, relation]) => {
    const kind = [...RELATION_KINDS.values()].find(
      (each) => each === literalOf(propertyOf(relation, 'type')),
    );
    const target = js.modelNamedBy(propertyOf(relation, 'target'));
    return kind && target ? { name: key, kind, target } : [];
  });
  const table = literalOf(propertyOf(options, 'tableName')) ?? snakeCase(name);
  return [{ name, table, line: node.line, fields, relations }];
}

export const read: Reader = ({ root, facts }) => {
  if (!facts.imports.some(({ specifier }) => /(^|\/)typeorm($|\/)/.test(specifier))) return undefined;
  const schemas = root.source.includes('EntitySchema') ? root.descendants('new_expression') : [];
  const models = [...js.classesIn(root).flatMap(modelOf), ...schemas.flatMap(schemaOf)];
  return models.length > 0 ? typeormModels.keep(models) : undefined;
};
