// The path that an expression spells out, as far as it does.
import { partsOf } from '../../../languages/shared/comments.js';
import { stringValue } from '../../../languages/shared/literals.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { RequestFact } from '../../../model/system-facts.js';
import { argumentsIn } from '../../shared/calls.js';

/** Stands for a part that is computed. */
const HOLE = '{}';
/** No URL is put together from more nested pieces. */
const DEEPEST = 12;
const LONGEST = 400;
const INTERPOLATION = /[$#]?\{((?:[^{}]|\{[^{}]*\})*)\}|\\\(([^()]*)\)|\$([A-Za-z_]\w*)|%[sdv]/g;
/** Calls whose first argument is the URL, or a pattern for it. */
const PASSES_ON =
  /^(?:new )?(?:fmt\.Sprintf|[sS]tring\.[fF]ormat|sprintf|URL|URI(?:\.(?:create|parse))?|Uri(?:\.parse)?|encodeURI)\(/;
/** The machine itself, or a name without a dot, as containers have. */
const LOCAL_HOST = /^https?:\/\/(?:127\.0\.0\.1|0\.0\.0\.0|[\w{}-]+)(?::[\w{}]+)?(?=\/)/;

/** Gives the string that the file assigns to a name. */
export type Constants = (name: string) => string | undefined;

function spell(node: SyntaxNode | undefined, constants: Constants, depth = DEEPEST): string {
  if (!node || depth === 0 || node.end - node.start > LONGEST) return HOLE;
  const inner = (part: SyntaxNode | undefined) => spell(part, constants, depth - 1);
  // Any other value is that of one case, and may be a secret.
  const named = (name = '') =>
    (/^(?:\/|https?:)/.test(constants(name) ?? '') && constants(name)?.replace(INTERPOLATION, HOLE)) || HOLE;
  const literal = stringValue(node);
  if (literal !== undefined)
    return literal.replace(INTERPOLATION, (_, one, two, three) =>
      named((one ?? two ?? three)?.replace(/^(?:this|self)\./, '')),
    );
  const [left, operator, right] = node.children;
  if (/binary|additive/.test(node.type) && /^[+.%]$/.test(operator?.text ?? ''))
    return operator?.text === '%' ? inner(left) : inner(left) + inner(right);
  if (PASSES_ON.test(node.text)) return inner(argumentsIn(partsOf(node).at(-1)).args[0]);
  if (node.type === 'call' && /^["'].*["']\.format\(/.test(node.text))
    return inner(node.firstNamedChild?.firstNamedChild);
  return named(node.text.replace(/^(?:this|self)\./, ''));
}

/** None for another site's URL, and for one without a word in it. A path that does not start with `/` is relative. */
export function targetOf(
  node: SyntaxNode | undefined,
  constants: Constants,
): Pick<RequestFact, 'path' | 'isLocal'> | undefined {
  const url = spell(node, constants);
  const path = url.replace(LOCAL_HOST, HOLE).replace(/[?#].*/s, '');
  if (!/^[\w{}/.:@~-]+$/.test(path) || !/[A-Za-z]/.test(path) || /\/\/|^\.|^\w+:/.test(path))
    return undefined;
  return { path, ...(LOCAL_HOST.test(url) && !url.includes('//{') && { isLocal: true }) };
}
