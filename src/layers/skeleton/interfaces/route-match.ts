// Which endpoints the path of a request fits.
import { append } from '../../../model/collections.js';
import type { ApiEntry } from '../../../model/dna.js';
import type { RequestFact } from '../../../model/system-facts.js';

/** A client's base URL often holds these, and so may the constant before a route. */
const BASE_PART = /^(?:api|rest|v\d+(?:\.\d+)?)$/i;
const PARAMETER = /^[:<{[*(]/;
const REST_OF_PATH = /^\*|^<path:|^\[{1,2}\.\.\.|^\{\*|(?::path|\.\.\.)\}$|^:\w+[*+]$/;
/** A word that fits a word counts for more than any number of parameters, and the same base decides a tie. */
const SCORE = { word: 100, parameter: 4, sameBase: 2, method: 1 };

interface Shape {
  /** The leading parts that a base URL may hold. */
  base: string;
  /** It starts with something that is not written out. */
  isOpen: boolean;
  parts: string[];
}

function shapeOf(path: string): Shape {
  const isOpen = path.startsWith('{');
  const all = (isOpen ? path.slice(path.indexOf('}') + 1) : path).toLowerCase().split('/').filter(Boolean);
  const first = all.findIndex((part) => !BASE_PART.test(part));
  const length = first < 0 ? all.length : first;
  return {
    base: all
      .slice(0, length)
      .map((part) => `/${part}`)
      .join(''),
    isOpen,
    parts: all.slice(length),
  };
}

/** 0 where they do not fit. */
function scoreOf(call: Shape, route: Shape): number {
  const hasRest = REST_OF_PATH.test(route.parts.at(-1) ?? '');
  if (hasRest ? call.parts.length < route.parts.length : call.parts.length !== route.parts.length) return 0;
  if (!route.base.endsWith(call.base) && !(route.isOpen && call.base.endsWith(route.base))) return 0;
  let score = call.base === route.base ? SCORE.sameBase : 0;
  for (const [index, part] of route.parts.entries()) {
    const written = call.parts[index] ?? '';
    // What is computed after the last word is a query string.
    const word = index === call.parts.length - 1 ? written.replace(/(?<=[a-z])\{\}$/, '') : written;
    if (PARAMETER.test(part)) score += written.includes('{') && !hasRest ? SCORE.parameter : 0;
    else if (word === part) score += SCORE.word;
    else return 0;
  }
  return score;
}

/** Gives the endpoints that fit best: several if they fit equally, and none unless their first word is the same. */
export function createRouteMatcher(endpoints: readonly ApiEntry[]): (request: RequestFact) => ApiEntry[] {
  const byFirstWord = new Map<string | undefined, [Shape, ApiEntry][]>();
  for (const endpoint of endpoints) {
    const shape = shapeOf(endpoint.route ?? '');
    if (shape.parts.length > 0) append(byFirstWord, shape.parts[0], [shape, endpoint]);
  }
  return ({ method, path }) => {
    const call = shapeOf(path);
    const candidates = byFirstWord.get(call.parts[0]?.replace(/(?<=[a-z])\{\}$/, '')) ?? [];
    const scored = candidates.map(([route, endpoint]) => {
      const isSame = endpoint.httpMethod === method;
      const score = isSame || !method || endpoint.httpMethod === 'ALL' ? scoreOf(call, route) : 0;
      return { endpoint, score: score && score + (isSame ? SCORE.method : 0) };
    });
    const best = scored.reduce((most, { score }) => Math.max(most, score), SCORE.word);
    return scored.flatMap(({ endpoint, score }) => (score === best ? endpoint : []));
  };
}
