// The views that a class or a template renders, and the methods that a controller lends to views.
import { markup as erb } from '../../../languages/erb/markup.js';
import { markup as haml } from '../../../languages/haml/markup.js';
import { writtenIn } from '../../../languages/markup/pieces.js';
import { argumentsOf, calleeOf, wordOf } from '../../../languages/ruby/syntax.js';
import type { ViewFact } from '../../../model/facts.js';
import type { Reader, TextReader } from '../../framework.js';
import { ownFacts } from '../../shared/own-facts.js';

export const HELPER_METHODS = ownFacts<string[]>('rails-helpers');

const FIRST_ARGUMENT =
  /\b(render|render_to_string|partial!|layout)(?:\(\s*| +)(?:["']([\w/.-]+)["']|:(\w+)\b(?! *=>))/g;
const OPTION = /\b(partial|template|action|layout|spacer_template)(?::| *=>) *(?:["']([\w/.-]+)["']|:(\w+))/g;
/** `render @posts`, `render post.comments`: the partial is named after the model. */
const RECORDS = /\brender[ (]+(?:collection: )?@?(?:\w+\.)*([a-z_]+)(?=[ \t]*(?:[,)]|$| if | unless ))/gm;
const RENDERS = /^(render|render_to_string|partial!|layout)$/;

function viewsIn(code: string): ViewFact[] {
  const named = [...code.matchAll(FIRST_ARGUMENT), ...code.matchAll(OPTION)].map(
    ([, word = '', text, symbol]) => ({
      name: text ?? symbol ?? '',
      form: word.startsWith('render') ? undefined : word.replace(/^(partial!|spacer_template)$/, 'partial'),
    }),
  );
  const records = named.length > 0 ? [] : [...code.matchAll(RECORDS)];
  return [...named, ...records.map(({ 1: name = '' }) => ({ name, form: 'records' }))];
}

export const read: Reader = ({ root }) => {
  if (!/\b(render|partial|layout|helper_method)/.test(root.source)) return undefined;
  const calls = root.descendants('call');
  // The options of `render` are often put together before the call.
  const options = root.descendants('pair').filter((pair) => pair.field('key')?.text === 'partial');
  const lent = calls.filter((call) => calleeOf(call) === 'helper_method').flatMap(argumentsOf);
  return {
    views: [...calls.filter((call) => RENDERS.test(calleeOf(call))), ...options].flatMap(({ text }) =>
      viewsIn(text),
    ),
    ...(lent.length > 0 && HELPER_METHODS.keep(lent.flatMap((each) => wordOf(each) ?? []))),
  };
};

export const readText: TextReader = ({ text, language }) => {
  if (!/render|partial/.test(text)) return undefined;
  const pieces = (language === 'erb' ? erb : haml)(text).filter(({ code }) => /render|partial/.test(code));
  return { views: pieces.flatMap((piece) => viewsIn(writtenIn(text, piece))) };
};
