import { argumentOf, attributeName, attributesOf, entriesOf } from '../../../languages/php/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { RouteFact } from '../../../model/facts.js';
import type { Reader } from '../../framework.js';
import { pathOf } from '../route-path.js';

const isRoute = (attribute: SyntaxNode): boolean => attributeName(attribute) === 'Route';

/** A route may have a path for each locale. */
function pathsOf(attribute: SyntaxNode | undefined): string[] {
  const paths = entriesOf(attribute && argumentOf(attribute, 0, 'path')).map(({ value }) => pathOf(value));
  return paths.length > 0 ? paths : [''];
}

/** A method is a string or a constant such as `Request::METHOD_GET`. */
function methodsOf(attribute: SyntaxNode | undefined): string[] {
  const listed = attribute && argumentOf(attribute, -1, 'methods');
  return listed?.text.toUpperCase().match(/(?<=['"]|METHOD_)[A-Z]+/g) ?? [];
}

function routesOf(type: SyntaxNode): RouteFact[] {
  const shared = attributesOf(type).find(isRoute);
  const methods =
    type.field('body')?.namedChildren.filter((member) => member.type === 'method_declaration') ?? [];
  const routed = methods.flatMap((method) =>
    attributesOf(method)
      .filter(isRoute)
      .map((attribute) => ({ method, attribute })),
  );
  const invoked = methods.find((method) => method.field('name')?.text === '__invoke');
  // On a class with one action, the class's own attribute is the route.
  const isSingle = routed.length === 0 && shared && invoked;
  const prefixes = isSingle ? [''] : pathsOf(shared);
  return (isSingle ? [{ method: invoked, attribute: shared }] : routed).flatMap(({ method, attribute }) => {
    const handler = `${type.field('name')?.text}::${method.field('name')?.text}`;
    const verbs = [...methodsOf(shared), ...methodsOf(attribute)];
    const paths = pathsOf(attribute).map((path, index) => (prefixes[index] ?? prefixes[0]) + path);
    return paths.flatMap((path) =>
      (verbs.length > 0 ? verbs : ['ALL']).map((verb) => ({
        method: verb,
        path,
        handler,
        line: attribute.line,
      })),
    );
  });
}

/** The routes of `#[Route]` attributes, behind that of their class. */
export const read: Reader = ({ root }) =>
  /#\[[^\]\n]*Route\b/.test(root.source)
    ? { routes: root.descendants('class_declaration').flatMap(routesOf) }
    : undefined;
