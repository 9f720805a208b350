// The templates that a module names, and the filters and tags that it offers them. Django and Flask are alike in both.
import { argumentOf, calleeOf, plainString } from '../../../languages/python/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { ViewFact } from '../../../model/facts.js';
import { lastPart } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { type Registered, viewsNamed } from '../../shared/views.js';
import { REGISTERED } from './facts.js';

const TEMPLATE_NAME = /["']([\w./-]+\.(?:html?|jinja2?|j2|txt|xml|djhtml))["']/g;
const MAY_REGISTER = /\bregister\.|template_(?:filter|global)|\.(?:filters|globals)\[/;
const REGISTERS = /^(?:register\.(?:filter|\w*tag)|[\w.]+\.(?:add_)?(?:app_)?template_(?:filter|global))$/;
const ASSIGNED = /\.(filters|globals)\[["'](\w+)["']\] *= *(\w+)$/gm;
/** A generic view that names no template takes one from its model. */
const GENERIC_SUFFIX = new Map([
  ['ListView', 'list'],
  ['DetailView', 'detail'],
  ['CreateView', 'form'],
  ['UpdateView', 'form'],
  ['DeleteView', 'confirm_delete'],
]);

const signOf = (registrar: string) => (registrar.includes('filter') ? '|' : '%');

function registeredBy(node: SyntaxNode): Registered[] {
  const isDecorator = node.type === 'decorator';
  const use = isDecorator ? node.firstNamedChild : node.parent?.type === 'decorator' ? undefined : node;
  const call = use?.type === 'call' ? use : undefined;
  const registrar = call ? call.field('function') : use;
  if (registrar?.type !== 'attribute' || !REGISTERS.test(registrar.text)) return [];
  const given = call
    ? [argumentOf(call, 'name', 0), argumentOf(call, 'func', 0), argumentOf(call, '', 1)]
    : [];
  const name = isDecorator
    ? node.parent?.field('definition')?.field('name')?.text
    : given.find((each) => each?.type === 'identifier')?.text;
  // The first argument of `inclusion_tag` is its template.
  const alias = given.map(plainString).find((each) => each && /^\w+$/.test(each));
  return name ? [[signOf(call ? calleeOf(call) : registrar.text) + (alias ?? name), name]] : [];
}

function defaultTemplateOf(view: SyntaxNode): ViewFact[] {
  const bases = view.field('superclasses')?.namedChildren ?? [];
  const suffix = bases.map(({ text }) => GENERIC_SUFFIX.get(lastPart(text))).find(Boolean);
  const model = suffix && !view.text.includes('template_name') && /\bmodel = ([\w.]+)/.exec(view.text)?.[1];
  return model ? [{ name: `${lastPart(model).toLowerCase()}_${suffix}.html`, form: 'in app' }] : [];
}

export const read: Reader = ({ root }) => {
  const { source } = root;
  const registered = MAY_REGISTER.test(source)
    ? [
        ...root.descendants('decorator', 'call').flatMap(registeredBy),
        ...Array.from(
          source.matchAll(ASSIGNED),
          ([, table = '', alias, name = '']): Registered => [signOf(table) + alias, name],
        ),
      ]
    : [];
  const generic = source.includes('django.views')
    ? root.descendants('class_definition').flatMap(defaultTemplateOf)
    : [];
  return {
    views: [...viewsNamed(root, TEMPLATE_NAME), ...generic],
    ...(registered.length > 0 && REGISTERED.keep(registered)),
  };
};
