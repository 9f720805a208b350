// JPA's annotated classes, in Java and Kotlin.
import * as java from '../../../languages/java/symbols.js';
import * as kotlin from '../../../languages/kotlin/symbols.js';
import { partsOf } from '../../../languages/shared/comments.js';
import { stringValue } from '../../../languages/shared/literals.js';
import type { Annotation } from '../../../languages/shared/namespaces/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';
import { holdsKey, type Model, plainType, RELATION_KINDS } from '../shared/model.js';

/** A mapped superclass is `abstract`. */
export interface JpaModel extends Model {
  /** It names its table, though perhaps not with a literal. */
  hasTable?: boolean;
  entityName?: string;
  strategy?: string;
  isAbstractClass?: boolean;
}

export const jpaModels = ormFacts<JpaModel[]>('jpa');

interface Member {
  name: string;
  type: string;
  annotations: Annotation[];
}

const MAY_DECLARE = /@(?:\w+\.persistence\.)?(?:Entity|MappedSuperclass)\b/;

function javaMembers(node: SyntaxNode): Member[] {
  const parts = partsOf(node.field('body'));
  const getters = new Map(parts.map((part) => [part.field('name')?.text.toLowerCase(), part]));
  return parts
    .filter((part) => part.type === 'field_declaration')
    .filter((part) => !java.hasModifier(part, 'static') && !java.hasModifier(part, 'transient'))
    .flatMap((part) =>
      part.fields('declarator').map((declarator) => {
        const name = declarator.field('name')?.text ?? '';
        const getter = getters.get(`get${name.toLowerCase()}`) ?? getters.get(`is${name.toLowerCase()}`);
        const annotations = [part, ...(getter ? [getter] : [])].flatMap(java.annotationsOf);
        return { name, type: part.field('type')?.text ?? '', annotations };
      }),
    );
}

function kotlinMembers(node: SyntaxNode): Member[] {
  const parameters = partsOf(node.child('primary_constructor')?.child('class_parameters'));
  const properties = partsOf(kotlin.bodyOf(node)).filter(
    (part) => part.type === 'property_declaration' && !part.child('getter', 'property_delegate'),
  );
  return [...parameters.filter((each) => each.child('val', 'var')), ...properties].map((part) => {
    const declaration = part.child('variable_declaration') ?? part;
    return {
      name: declaration.child('identifier')?.text ?? '',
      type: declaration.child('user_type', 'nullable_type')?.text ?? '',
      annotations: kotlin.annotationsOf(part),
    };
  });
}

function addMember(model: Model, { name, type, annotations }: Member): void {
  const annotation = (wanted: string) => annotations.find((each) => each.name === wanted);
  if (annotation('Transient')) return;
  const link = annotations.find((each) => RELATION_KINDS.has(each.name));
  const kind = link && RELATION_KINDS.get(link.name);
  if (!kind || (holdsKey(kind) && link.values('mappedBy').length === 0))
    model.fields.push({ name, type: plainType(type) });
  const written = link?.values('targetEntity')[0]?.text.replace(/(\.|::)class$/, '') ?? type;
  const target = written.match(/[\p{L}_][\p{L}\d_]*/gu)?.at(-1);
  const through = stringValue(annotation('JoinTable')?.values('name')[0]);
  if (kind && target) model.relations.push({ name, kind, target, through });
}

/** A constant of the class itself. */
function constantOf(type: SyntaxNode, written: SyntaxNode | undefined): string | undefined {
  const [, owner, name] = /^(?:(\w+)\.)?(\w+)$/.exec(written?.text ?? '') ?? [];
  if (!name || (owner && owner !== type.field('name')?.text)) return undefined;
  return new RegExp(`\\b${name}(?:: String)?\\s*=\\s*"([^"$]+)"\\s*(?:[;}]|$)`, 'm').exec(type.text)?.[1];
}

export const read: Reader = ({ root, language, facts }) => {
  if (language === 'scala' || !MAY_DECLARE.test(root.source)) return undefined;
  // Room and some document stores have an `@Entity` of their own.
  const isAnother = (name: string) =>
    /\.Entity$|^androidx\.room/.test(name) && !/persistence|hibernate/.test(name);
  if (facts.imports.some(({ specifier }) => isAnother(specifier))) return undefined;
  const isJava = language === 'java';
  const models = root.descendants('class_declaration').flatMap((node) => {
    const annotations = (isJava ? java : kotlin).annotationsOf(node);
    const annotation = (wanted: string) => annotations.find(({ name }) => name === wanted);
    if (!annotation('Entity') && !annotation('MappedSuperclass')) return [];
    const table = annotation('Table')?.values('name')[0];
    const model: JpaModel = {
      name: node.field('name')?.text ?? '',
      table: (stringValue(table) ?? constantOf(node, table))?.replace(/[`"\\]/g, ''),
      hasTable: table && true,
      entityName: stringValue(annotation('Entity')?.values('name')[0]),
      strategy: annotation('Inheritance')?.values('strategy')[0]?.text.match(/\w+$/)?.[0],
      abstract: !annotation('Entity'),
      isAbstractClass: isJava ? java.hasModifier(node, 'abstract') : kotlin.hasModifier(node, /^abstract$/),
      fields: [],
      relations: [],
    };
    for (const member of isJava ? javaMembers(node) : kotlinMembers(node)) addMember(model, member);
    return model;
  });
  return models.length > 0 ? jpaModels.keep(models) : undefined;
};
