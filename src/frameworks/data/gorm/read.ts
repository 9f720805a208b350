// Structs in files that mention GORM, their `TableName` methods, and the types that are migrated.
import { ownerOf, typeName } from '../../../languages/go/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import { stringValue } from '../../../languages/shared/literals.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';
import { plainType } from '../shared/model.js';

export interface StructField {
  name: string;
  type?: string;
  /** The named type that it holds, or holds a slice of. */
  held?: string;
  through?: string;
  /** A tag makes it one column, whatever its type. */
  isColumn?: boolean;
}

export interface Struct {
  name: string;
  fields: StructField[];
  embeds: string[];
  isTagged: boolean;
  hasKey: boolean;
}

export interface GormFacts {
  structs: Struct[];
  /** The table is null where the method computes it. */
  tables: [struct: string, table: string | null][];
  migrated: string[];
}

export const gormFacts = ormFacts<GormFacts>('gorm');

const MAY_DECLARE = /\bgorm[.:]|AutoMigrate\(|\) TableName\(\)/;

function structOf(node: SyntaxNode): Struct[] {
  const list = node.field('type')?.child('field_declaration_list');
  if (!list || node.closest('block')) return [];
  const struct: Struct = {
    name: node.field('name')?.text ?? '',
    fields: [],
    embeds: [],
    isTagged: false,
    hasKey: false,
  };
  for (const field of partsOf(list)) {
    const tag = /gorm:"([^"]*)"/.exec(field.field('tag')?.text ?? '')?.[1];
    const held = typeName(field.field('type'));
    const names = field.fields('name').filter(({ isNamed }) => isNamed);
    struct.isTagged ||= tag !== undefined;
    struct.hasKey ||= /primary_?key/i.test(tag ?? '');
    if (tag === '-' || tag === '-:all') continue;
    if (names.length === 0 || /\bembedded\b/i.test(tag ?? '')) struct.embeds.push(held ?? '');
    else
      for (const { text: name } of names.filter(({ text }) => /^\p{Lu}/u.test(text))) {
        const through = /many2many:(\w+)/.exec(tag ?? '')?.[1];
        const isColumn = /\b(serializer|type):/.test(tag ?? '') || undefined;
        struct.fields.push({ name, type: plainType(field.field('type')?.text), held, through, isColumn });
      }
  }
  return [struct];
}

function tableOf(method: SyntaxNode, root: SyntaxNode): GormFacts['tables'] {
  const owner = method.field('name')?.text === 'TableName' && ownerOf(method);
  if (!owner) return [];
  const value = method.descendants('return_statement')[0]?.firstNamedChild?.firstNamedChild;
  const constant = root.descendants('const_spec').find((each) => each.field('name')?.text === value?.text);
  return [[owner, stringValue(constant?.field('value')?.firstNamedChild ?? value) ?? null]];
}

/** `&User{}`, `User{}` and `new(User)`. */
function typeGiven(argument: SyntaxNode): string[] {
  const [, made, literal] = /^(?:new\(([\w.]+)\)|&?([\w.]+)\{\})$/.exec(argument.text) ?? [];
  return [made ?? literal ?? []].flat();
}

export const read: Reader = ({ root }) => {
  if (!MAY_DECLARE.test(root.source)) return undefined;
  const calls = root.source.includes('AutoMigrate(') ? root.descendants('call_expression') : [];
  const facts: GormFacts = {
    structs: root.descendants('type_spec').flatMap(structOf),
    tables: root.descendants('method_declaration').flatMap((method) => tableOf(method, root)),
    migrated: calls
      .filter((call) => call.field('function')?.field('field')?.text === 'AutoMigrate')
      .flatMap((call) => partsOf(call.field('arguments')).flatMap(typeGiven)),
  };
  return Object.values(facts).some(({ length }) => length > 0) ? gormFacts.keep(facts) : undefined;
};
