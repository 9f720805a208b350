// Requests with a path that is written out: fetch, axios, requests, httpx, net/http, Faraday, Guzzle, HttpClient,
// RestTemplate, reqwest, and the wrappers and test clients that are called like them.
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { lazy } from '../../../model/collections.js';
import { familyOf } from '../../../model/families.js';
import type { RequestFact } from '../../../model/system-facts.js';
import type { Reader } from '../../framework.js';
import { argumentsIn, type Call, callsOf, stringsByName, textAfter, textBefore } from '../../shared/calls.js';
import { HTTP_METHODS } from '../../shared/routes.js';
import { type Constants, targetOf } from './url.js';

const VERB = '[gG]et|[pP]ost|[pP]ut|[pP]atch|[dD]elete|del|GET|POST|PUT|PATCH|DELETE';
const VERB_ENDING = '(?:For(?:Object|Entity|m)|(?:From|As)?J(?:son|SON))?(?:Async)?';
const SENDER = String.raw`[fF]etch(?:er|Json|JSON|Api|With\w{1,12})?|[rR]equest(?:WithContext|Message)?|\b(?:useSWR|axios|ky|api|ajax|EventSource|uri)`;
/** A call by one of these names, with a slash or a keyed argument close behind its bracket. */
const CALL = new RegExp(
  String.raw`(?:\b(${VERB})${VERB_ENDING}|(${SENDER}))(?:<[^()\n]{0,120}>)?\((?=\s{0,40}(?:\{|[^\n]{0,120}?(?:[/{]|URL|[uU]rl|PATH|["'\x60]\s?\+)))`,
  'g',
);
/** What a verb must be called on, since maps and routers have the same methods. */
const CLIENT =
  /(?:axios|http|client|api|request|session|\bky|\bgot|agent|fetch|rest|instance|backend|conn|faraday|reqwest|dio|\$)[\w$]{0,12}(?:\([\w.()]{0,40}\))?\s{0,40}(?:\??\.|->|::)$/i;
const ON_SOMETHING = /(?:\.|->|::)$/;
const FUNCTION = /function|lambda|closure|func_literal/;
/** Its requests go to another site, whatever their paths are. */
const FOREIGN_BASE =
  /\bbase_?(?:url|uri|address)["']? ?(?:[:=]|=>) ?(?:new Uri\()?["'`]https?:\/\/[\w-]+\.[a-z]/i;

function methodNamed(text: string | undefined): string | undefined {
  const method = /^(?:["'`:]|http\.Method|HttpMethod\.|Method::)(\w+)["'`]?$/
    .exec(text ?? '')?.[1]
    ?.toUpperCase();
  return method && HTTP_METHODS.has(method) ? method : undefined;
}

const optionsIn = (node: SyntaxNode | undefined) =>
  node?.type === 'object' ? argumentsIn(node).named : undefined;

/** For a call whose name is no verb. */
function methodOf({ match, args, named }: Call, url: SyntaxNode): string | undefined {
  const options = args.map(optionsIn).find((each) => each?.has('method') || each?.has('type')) ?? named;
  const stated = options.get('method') ?? options.get('type');
  if (stated) return methodNamed(stated.text);
  const given = args.map(({ text }) => methodNamed(text)).find(Boolean);
  if (given || match[2] === 'uri')
    return (
      given ??
      /\.(get|post|put|patch|delete)\(\)\s*\.$/.exec(textBefore(url, match.index))?.[1]?.toUpperCase()
    );
  if (match[2] === 'useSWR') return 'GET';
  const isPlain = args.every(
    (each) => each === url || (each.type === 'object' && !/\.\.\.|\bmethod\b/.test(each.text)),
  );
  return isPlain && /^(?:[fF]etch|axios|ky|EventSource)$/.test(match[2] ?? '') ? 'GET' : undefined;
}

/** Dart's `Uri.parse(url)` is three nodes in a row, which pass for a named argument. */
function parsedUri({ named }: Call): SyntaxNode | undefined {
  const last = named.get('Uri');
  return last?.previous?.text === '.parse' ? last.descendants('argument')[0]?.firstNamedChild : undefined;
}

function requestOf(call: Call, isWeb: boolean, constants: Constants): RequestFact[] {
  const { match, list, args, named, line } = call;
  const [, verb] = match;
  const before = textBefore(list, match.index);
  const keyed = named.get('url') ?? args.map((each) => optionsIn(each)?.get('url')).find(Boolean);
  // An annotation declares a route, but with Retrofit a request.
  const isAnnotation = /@[\w.]*$/.test(before);
  if (isAnnotation && !(verb && HTTP_METHODS.has(verb) && list.source.includes('retrofit'))) return [];
  if (verb && !keyed && !isAnnotation) {
    const isClient = ON_SOMETHING.test(before) ? CLIENT.test(before) : isWeb || before.endsWith('perform(');
    // A function is a route's handler, unless it is the callback of jQuery.
    if (!isClient || (args.some(({ type }) => FUNCTION.test(type)) && !before.endsWith('$.'))) return [];
  }
  const place = args.findIndex(({ text }) => methodNamed(text) !== undefined);
  const url = keyed ?? (verb ? (parsedUri(call) ?? args[0]) : (args[place + 1] ?? args[0]));
  const target = targetOf(url, constants);
  // One bare word is as likely the key of a map.
  if (!url || !target || !(/\/|^\{\}\w/.test(target.path) || /\b(?:axios|ky|http)\.$/.test(before)))
    return [];
  const method = verb ? verb.toUpperCase().replace(/^DEL$/, 'DELETE') : methodOf(call, url);
  return [{ ...(method && { method }), ...target, line }];
}

/** Most calls of `get` are a map's, and the text alone shows it. */
function mayBeRequest(root: SyntaxNode, { 0: head, 1: verb, index }: RegExpExecArray): boolean {
  if (!verb || root.source[index - 1] !== '.') return true;
  return (
    /^\s*(?:\{|url\b)/.test(textAfter(root, index + head.length)) || CLIENT.test(textBefore(root, index))
  );
}

export const read: Reader = ({ root, language }) => {
  const calls = callsOf(root, CALL, (match) => mayBeRequest(root, match));
  if (calls.length === 0 || FOREIGN_BASE.test(root.source)) return undefined;
  const strings = lazy(() => stringsByName(root));
  const isWeb = familyOf(language) === 'web';
  return { requests: calls.flatMap((call) => requestOf(call, isWeb, (name) => strings().get(name))) };
};
