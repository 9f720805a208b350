// What a class says that would make it a Django model. Whether it is one depends on its bases.
import { argumentOf, calleeOf, dottedName, plainString } from '../../../languages/python/syntax.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Relation } from '../../../model/dna.js';
import type { ImportFact } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';
import { holdsKey, type Model } from '../shared/model.js';
import { assigned, assignmentsIn, classesIn, fullName } from '../shared/python.js';

export interface DjangoModel extends Model {
  isProxy?: boolean;
  /** Of a model's app, or of the app that an `AppConfig` sets up. */
  label?: string;
  /** Its table has a name that the code computes. */
  hasOwnTable?: boolean;
  /** One of its fields is from `django.db`, so it is no form or serializer. */
  hasModelField?: boolean;
}

export const djangoModels = ormFacts<DjangoModel[]>('django');
/** Stands for the project's model of a user, whichever that is. */
export const USER = '<user>';

const MAY_DECLARE =
  /[a-zA-Z]Field\(|ForeignKey\(|models\.Model\b|\bclass Meta\b|\(AppConfig\)|\(Abstract\w*User\b/;
const FIELD = /.Field$|ForeignKey$/;
const NOT_STORED = /^(forms|serializers|filters)\.|GenericForeignKey$/;
const OF_DJANGO = /^django\.(contrib\.gis\.)?db\.models\./;

function kindOf(type: string): Relation['kind'] | undefined {
  if (/ForeignKey$|^ParentalKey$/.test(type)) return 'many-to-one';
  return type.includes('OneToOne') ? 'one-to-one' : type.includes('ManyToMany') ? 'many-to-many' : undefined;
}

function targetOf(call: SyntaxNode): string | undefined {
  const to = argumentOf(call, 'to', 0);
  if (/AUTH_USER_MODEL$|get_user_model\(\)$/.test(to?.text ?? '')) return USER;
  return plainString(to) ?? dottedName(to);
}

function modelOf(node: SyntaxNode, imports: ImportFact[]): DjangoModel[] {
  const body = node.field('body');
  const own = assignmentsIn(body);
  const meta = partsOf(body).find(
    (each) => each.type === 'class_definition' && each.field('name')?.text === 'Meta',
  );
  const options = assignmentsIn(meta?.field('body'));
  const bases = node.field('superclasses')?.text ?? '';
  const model: DjangoModel = {
    name: node.field('name')?.text ?? '',
    table: plainString(assigned(options, 'db_table')),
    hasOwnTable: assigned(options, 'db_table') && true,
    abstract: assigned(options, 'abstract')?.text === 'True' || undefined,
    isProxy: assigned(options, 'proxy')?.text === 'True' || undefined,
    label: plainString(bases.includes('AppConfig') ? assigned(own, 'label') : assigned(options, 'app_label')),
    fields: [],
    relations: [],
  };
  for (const { name, value } of own) {
    const type = calleeOf(value);
    const callee = dottedName(value?.field('function')) ?? '';
    const kind = kindOf(type);
    if (!value || !(kind || FIELD.test(type)) || NOT_STORED.test(callee) || name === 'output_field') continue;
    if (OF_DJANGO.test(fullName(callee, imports))) model.hasModelField = true;
    if (!kind || holdsKey(kind)) model.fields.push({ name, type });
    const target = kind && targetOf(value);
    if (kind && target) model.relations.push({ name, kind, target });
  }
  const { fields, relations, abstract, isProxy, label, hasOwnTable } = model;
  const saysSomething = fields.length + relations.length > 0 || abstract || isProxy || label || hasOwnTable;
  return saysSomething || /models\.Model\b|Abstract\w*User\b/.test(bases) ? [model] : [];
}

export const read: Reader = ({ root, facts }) => {
  if (!MAY_DECLARE.test(root.source)) return undefined;
  const models = classesIn(root).flatMap((node) => modelOf(node, facts.imports));
  return models.length > 0 ? djangoModels.keep(models) : undefined;
};
