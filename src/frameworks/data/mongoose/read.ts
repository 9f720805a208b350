// Mongoose's schemas, also as NestJS's decorated classes, and the calls that make models of them.
import {
  argumentsOf,
  dottedName,
  itemsOf,
  literalOf,
  propertyOf,
  unwrap,
  wrapped,
} from '../../../languages/javascript/nodes.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';
import * as js from '../shared/javascript.js';
import type { Model } from '../shared/model.js';

/** Named after its variable or class. */
export interface Schema extends Model {
  line: number;
}

export interface MongooseFacts {
  schemas: Schema[];
  classes: Schema[];
  /** `schema` is the name of a variable or class; `parent` is the model of which it is a discriminator. */
  models: { name: string; schema: string; line: number; table?: string; parent?: string }[];
}

export const mongooseFacts = ormFacts<MongooseFacts>('mongoose');

const TIMESTAMPS = ['createdAt', 'updatedAt'].map((name) => ({ name, type: 'Date' }));

function addPath(model: Model, name: string, written: SyntaxNode | undefined, declared?: string): void {
  const [outer] = itemsOf(written);
  const inner = propertyOf(outer, 'type');
  const isList = written?.type === 'array' || inner?.type === 'array';
  const [item] = inner ? itemsOf(inner) : [outer];
  const type =
    js.typeNamedBy(propertyOf(item, 'type') ?? item) ?? (item?.type === 'object' ? 'Object' : undefined);
  model.fields.push({ name, type: declared ?? (isList ? `${type ?? ''}[]` : type) });
  const target = js.modelNamedBy(propertyOf(outer, 'ref') ?? propertyOf(item, 'ref'));
  if (target) model.relations.push({ name, kind: isList ? 'many-to-many' : 'many-to-one', target });
}

function withOptions(schema: Schema, options: SyntaxNode | undefined): Schema {
  if (propertyOf(options, 'timestamps')?.text === 'true') schema.fields.push(...TIMESTAMPS);
  return { ...schema, table: literalOf(propertyOf(options, 'collection')) };
}

function classOf(node: SyntaxNode): Schema[] {
  const schema: Schema = { name: node.field('name')?.text ?? '', line: node.line, fields: [], relations: [] };
  for (const { name, type, decorators } of js.propertiesOf(node)) {
    const prop = decorators.find((each) => each.name === 'Prop');
    if (prop) addPath(schema, name, prop.values[0], type);
  }
  const [options] = js.decoratorsOf(node).find(({ name }) => name === 'Schema')?.values ?? [];
  const abstract = propertyOf(options, '_id')?.text === 'false';
  return schema.fields.length > 0 ? [{ ...withOptions(schema, options), abstract }] : [];
}

/** A schema that is written where it is used is named after its place. */
function nameOf(node: SyntaxNode): string {
  const holder = wrapped(node).parent;
  return (
    (holder?.type === 'variable_declarator' && holder.field('name')?.text) ||
    dottedName(node) ||
    `@${node.start}`
  );
}

export const read: Reader = ({ root }) => {
  if (!root.source.includes('mongoose')) return undefined;
  const values = new Map(
    root.descendants('variable_declarator').map((each) => [each.field('name')?.text, each.field('value')]),
  );
  const objectOf = (node: SyntaxNode | undefined) =>
    unwrap(node?.type === 'identifier' ? values.get(node.text) : node);
  const facts: MongooseFacts = { schemas: [], classes: js.classesIn(root).flatMap(classOf), models: [] };
  for (const call of root.descendants('call_expression', 'new_expression')) {
    const callee = js.calleeOf(call);
    const extended = callee === 'add' ? dottedName(call.field('function')?.field('object')) : undefined;
    const known = facts.schemas.find(({ name }) => name === extended);
    if (known)
      for (const [key, value] of js.pairsOf(objectOf(argumentsOf(call)[0]))) addPath(known, key, value);
    if (!/^(Schema|model|discriminator|createForClass)$/.test(callee) || call.parent?.type === 'decorator')
      continue;
    const [first, second, third] = argumentsOf(call).map(unwrap);
    const { line } = call;
    const addSchema = (name: string, paths: SyntaxNode | undefined, options?: SyntaxNode) => {
      const schema: Schema = { name, line, fields: [], relations: [] };
      const parts = [...js.spreadsOf(paths).map((spread) => unwrap(values.get(spread))), paths];
      for (const [key, value] of parts.flatMap(js.pairsOf)) addPath(schema, key, value);
      facts.schemas.push(withOptions(schema, options));
    };
    const name = literalOf(objectOf(first));
    if (callee === 'Schema') addSchema(nameOf(call), objectOf(first), objectOf(second));
    else if (callee === 'createForClass' && first)
      facts.models.push({ name: first.text, schema: first.text, line });
    else if (name && second) {
      if (second.type === 'object') addSchema(nameOf(second), second);
      const parent =
        callee === 'discriminator' ? dottedName(call.field('function')?.field('object')) : undefined;
      facts.models.push({
        name,
        schema: nameOf(second),
        line,
        table: parent ? undefined : literalOf(third),
        parent,
      });
    }
  }
  return Object.values(facts).some(({ length }) => length > 0) ? mongooseFacts.keep(facts) : undefined;
};
