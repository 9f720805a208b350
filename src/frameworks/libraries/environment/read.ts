// Variables that code asks for by name, in any language.
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { lazy } from '../../../model/collections.js';
import { familyOf } from '../../../model/families.js';
import type { EnvFact } from '../../../model/system-facts.js';
import { lastPart } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { callsOf, matchesInCode, plainString, stringsByName, textBefore } from '../../shared/calls.js';
import { accessorsIn, CERTAIN } from './accessors.js';
import { ANY_NAME, envRead, NO_VALUE, UPPER_NAME } from './fallback.js';

const SIGN = /(?:[eE]nv|ENV)[\w!.:?]{0,40}[([]|onfigService|decouple|starlette\.config|\bgetenv |std::env::/;

/** The bodies of C functions are not parsed, so their text is all there is. */
function inC(root: SyntaxNode): EnvFact[] {
  return matchesInCode(root, /getenv\s?\(\s*"(\w+)"/g)
    .filter(({ index }) => !/(?:\/\/|\/\*|^\s*\* )[^\n]*$/.test(lastPart(textBefore(root, index), '\n')))
    .map(({ 1: name = '', index }) => ({ name, line: root.lineAt(index) }));
}

export const read: Reader = ({ root, language }) => {
  if (!SIGN.test(root.source)) return undefined;
  const family = familyOf(language);
  if (family === 'c') return { envVars: inC(root) };
  const constants = lazy(() => stringsByName(root));
  const envVars = callsOf(root, accessorsIn(family, root.source)).flatMap(({ match, list, args, named }) => {
    // Zig's accessors take an allocator first.
    const [key, fallback = named.get('default') ?? named.get('fallback')] =
      family === 'zig' ? args.slice(-1) : args;
    const literal = plainString(key);
    const name = literal ?? (key && /^[\w$]+$/.test(key.text) ? constants().get(key.text) : undefined);
    const isCertain = literal !== undefined && CERTAIN.test(match[0]);
    if (!name || !(isCertain ? ANY_NAME : UPPER_NAME).test(name)) return [];
    const isGiven =
      fallback !== undefined &&
      !NO_VALUE.test(fallback.text) &&
      !/EnvironmentVariable\(|EnvVars|OrThrow|[mM]ust|[rR]equire/.test(match[0]) &&
      !/^\{\s*infer\b/.test(fallback.text);
    return envRead(name, list, match.index, isGiven);
  });
  return { envVars };
};
