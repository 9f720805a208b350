// The route handlers of the `app` folder, and the API routes of `pages`.

import { literalOf } from '../../../languages/javascript/nodes.js';
import { mayBeConfig } from '../../../languages/javascript/tool-config.js';
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { unique } from '../../../model/collections.js';
import type { Reader } from '../../framework.js';
import { ownFacts } from '../../shared/own-facts.js';
import { HTTP_METHODS } from '../../shared/routes.js';
import { byDefaultExport, fileRoutes, namedAfterMethods } from '../file-routes.js';

const NEXT = ownFacts<{ basePath?: string; methods?: string[] }>('nextjs');
const BASE_PATH = new Set(['basePath']);

/** The methods that a handler for all of them tells apart, as in `req.method === 'POST'` or a `switch`. */
function comparedMethods(root: SyntaxNode): string[] | undefined {
  if (!/\breq(?:uest)?\.method\b|\bmethod\b[^=;]{0,80}\} = req/.test(root.source)) return undefined;
  const isMethod = (node: SyntaxNode | undefined) => /^\(?(?:req(?:uest)?\.)?method\b/.test(node?.text ?? '');
  const compared = root.descendants('binary_expression', 'switch_case').flatMap((node) => {
    if (node.type === 'switch_case')
      return isMethod(node.parent?.parent?.field('value')) ? [node.field('value')] : [];
    return partsOf(node).some(isMethod) ? partsOf(node) : [];
  });
  const methods = unique(compared.map((node) => literalOf(node)?.toUpperCase() ?? ''));
  const found = methods.filter((method) => HTTP_METHODS.has(method));
  // A handler that only sets preflights aside goes on to answer everything else.
  return found.some((method) => method !== 'OPTIONS' && method !== 'HEAD') ? found : undefined;
}

function findBasePath(root: SyntaxNode): string | undefined {
  if (!root.source.includes('basePath:') || !mayBeConfig(root)) return undefined;
  // A redirect or rewrite may have a `basePath` too, which is `false`.
  return root
    .spelled(BASE_PATH, 'property_identifier')
    .map((key) => literalOf(key.parent?.field('value')))
    .find((path) => path?.startsWith('/'));
}

export const read: Reader = ({ root }) => {
  const basePath = findBasePath(root);
  const methods = comparedMethods(root);
  return basePath || methods ? NEXT.keep({ basePath, methods }) : undefined;
};

export const createLinker = fileRoutes({
  dependency: 'next',
  configStem: 'next.',
  conventions: [
    // A folder whose name starts with an underscore is private.
    { place: /^(?:src\/)?app\/((?:[^_/][^/]*\/)*)route\.[jt]sx?$/, answers: namedAfterMethods },
    {
      place: /^(?:src\/)?pages\/(api(?:\/.+)?)\.[jt]sx?$/,
      answers: (file) => byDefaultExport(file, NEXT.of(file)?.methods),
    },
  ],
  basePathIn: (config) => NEXT.of(config)?.basePath,
});
