// ASP.NET Core's attribute routes.

import { attributesOf, hasModifier } from '../../../languages/csharp/symbols.js';
import { partsOf } from '../../../languages/shared/comments.js';
import { stringValue } from '../../../languages/shared/literals.js';
import { type Annotation, simpleName, unlessEmpty } from '../../../languages/shared/namespaces/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { ControllerFact, RouteFact } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { pathValue } from '../../shared/routes.js';

const MAY_ROUTE = /Controller|\b(Http[A-Z][a-z]+|Route)(Attribute)?\s*[(\],]/;
const VERB = /^Http(Get|Post|Put|Patch|Delete|Head|Options)$/;
const FILTER_OR_CLEANUP = /^(On(Action|Result)Execut\w+|Dispose(Async)?)$/;

const templatesOf = (attribute: Annotation) =>
  attribute.name === 'AcceptVerbs'
    ? attribute.values('Route').map(pathValue)
    : attribute.values('', 'template').map(pathValue);

function verbsOf(attribute: Annotation): string[] {
  const listed =
    attribute.name === 'AcceptVerbs'
      ? attribute.values('').map(stringValue)
      : [VERB.exec(attribute.name)?.[1]];
  return listed.flatMap((verb) => verb?.toUpperCase() ?? []);
}

/** A verb with a template is a route of its own; one without constrains the `[Route]`s beside it. */
function actionsOf(node: SyntaxNode, isController: boolean): RouteFact[] {
  const attributes = attributesOf(node);
  const name = node.field('name')?.text ?? '';
  const isHidden = attributes.some((each) => each.name === 'NonAction') || FILTER_OR_CLEANUP.test(name);
  if (isHidden || !hasModifier(node, /^public$/) || hasModifier(node, /^static$/)) return [];
  const handler = stringValue(attributes.find((each) => each.name === 'ActionName')?.values('')[0]) ?? name;
  const routes = (methods: string[], paths: string[]) =>
    paths.flatMap((path) =>
      methods.map((method) => ({ method, path: path.replace(/^\//, '~/'), handler, line: node.line })),
    );
  const own = attributes.flatMap((attribute) => routes(verbsOf(attribute), templatesOf(attribute)));
  const bare = attributes.flatMap((attribute) =>
    templatesOf(attribute).length > 0 ? [] : verbsOf(attribute),
  );
  const shared = attributes.flatMap((attribute) =>
    attribute.name === 'Route' ? templatesOf(attribute) : [],
  );
  const isImplicit = isController && own.length === 0 && !hasModifier(node, /^override$/);
  if (bare.length + shared.length === 0 && !isImplicit) return own;
  return [...own, ...routes(unlessEmpty(bare) ?? ['ALL'], unlessEmpty(shared) ?? [''])];
}

export const read: Reader = ({ root }) => {
  if (!MAY_ROUTE.test(root.source)) return undefined;
  const controllers = root.descendants('class_declaration').flatMap((node): ControllerFact[] => {
    const name = node.field('name')?.text ?? '';
    const attributes = attributesOf(node);
    const bases = partsOf(node.child('base_list')).map(({ text }) => simpleName(text));
    const prefixes = attributes.flatMap((each) =>
      /^Route(Prefix)?$/.test(each.name) ? templatesOf(each) : [],
    );
    const isController = [name, ...bases].some((each) => /Controller(Base)?$/.test(each));
    const actions = partsOf(node.field('body')).flatMap((member) =>
      member.type === 'method_declaration' ? actionsOf(member, isController) : [],
    );
    if (!isController && prefixes.length + actions.length === 0) return [];
    return [
      {
        name,
        bases,
        prefixes: prefixes.map((prefix) => prefix.replace(/^~/, '')),
        actions,
        abstract: hasModifier(node, /^abstract$/),
        area: stringValue(attributes.find((each) => each.name === 'Area')?.values('')[0]),
      },
    ];
  });
  return { controllers };
};
