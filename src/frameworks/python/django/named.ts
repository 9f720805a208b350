// What Django finds by a string: the model of a relation, and the classes and modules that settings list.
import { argumentOf, calleeOf, plainString } from '../../../languages/python/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { unique } from '../../../model/collections.js';
import type { Reader } from '../../framework.js';
import { linkByName } from '../../shared/named.js';
import { ownFacts } from '../../shared/own-facts.js';

/** `app.Model`, or the last module and the name of a dotted path. */
const named = ownFacts<string[]>('django');

const RELATION = /(ForeignKey|OneToOneField|ManyToManyField|GenericRelation|ParentalKey)$/;
const MAY_NAME = /ForeignKey|OneToOneField|ManyToManyField|GenericRelation|ParentalKey|get_model\(/;
const SETTINGS =
  /^(INSTALLED_APPS|MIDDLEWARE|AUTH_USER_MODEL|AUTHENTICATION_BACKENDS|REST_FRAMEWORK|TEMPLATES)\b/m;
const DOTTED = /^\w+(\.\w+)+$/;

function modelsNamedBy(call: SyntaxNode): (string | undefined)[] {
  const callee = calleeOf(call);
  if (RELATION.test(callee)) return [argumentOf(call, 'to', 0), argumentOf(call, 'through')].map(plainString);
  if (callee !== 'get_model') return [];
  const [app, model] = [argumentOf(call, 'app_label', 0), argumentOf(call, 'model_name', 1)].map(plainString);
  return [app && model ? `${app}.${model}` : app];
}

export const read: Reader = ({ root }) => {
  const { source } = root;
  // A migration means the models as they were at its time.
  const models =
    MAY_NAME.test(source) && !source.includes('migrations.Migration')
      ? root.descendants('call').flatMap(modelsNamedBy)
      : [];
  const settings = SETTINGS.test(source)
    ? root
        .descendants('string')
        .map(plainString)
        .filter((text) => DOTTED.test(text ?? '') && !text?.startsWith('django.'))
    : [];
  const names = unique(
    [...models, ...settings].flatMap((name) => (name && /^[\w.]+$/.test(name) ? name : [])),
  );
  return names.length > 0 ? named.keep(names) : undefined;
};

export const createLinker = linkByName({
  wanted: named.of,
  offered: ({ language, path, facts }) =>
    language === 'python' && !path.includes('/migrations/')
      ? facts.symbols.flatMap(({ name, parent }) => (parent ? [] : name))
      : [],
});
