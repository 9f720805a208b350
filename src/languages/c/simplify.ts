// Reduces one declaration to what a grammar can read without knowing the project's macros.
import { extrasAfter, functionIn, isMacro, macrosBefore, nameIn, type Phrase, TAGS } from './head.js';
import { isIdentifier, type Token } from './tokens.js';

/** The indexes of a first and a last token. */
export type Range = Pick<Phrase, 'first' | 'last'>;

const NEEDS_MORE =
  /^(typename|const|volatile|decltype|requires|struct|class|enum|union|sizeof|noexcept|template)$/;
/** Statements are met where branches of different `#if`s have ended a function's body early. */
const DECLARES_NOTHING = 'using namespace static_assert if else for while do switch case return goto'.split(
  ' ',
);
const NO_TYPE = /^(static|extern|const|typedef|template|inline|\W)$/;

const inside = (tokens: readonly Token[], open: number): Range => ({
  first: open + 1,
  last: (tokens[open]?.closer ?? open) - 1,
});

const has = (phrases: readonly Phrase[], ...wanted: string[]) =>
  phrases.some(({ word }) => wanted.includes(word));

/** Attributes in double brackets, and the parameters of a template. */
function annotations(tokens: readonly Token[], phrases: readonly Phrase[]): Range[] {
  return phrases.flatMap(({ word, first, last }): Range[] => {
    if (word === 'template') return [{ first: first + 2, last: last - 1 }];
    return word === '[' && tokens[first + 1]?.text === '[' ? [{ first, last }] : [];
  });
}

/** `requires` with its condition, up to the declaration that it constrains. */
function withoutConstraint(phrases: Phrase[]): [Phrase[], Range[]] {
  const at = phrases.findIndex(
    ({ word }, index) => word === 'requires' && phrases[index - 1]?.word === 'template',
  );
  if (at < 0) return [phrases, []];
  let end = phrases[at]?.call === undefined ? at + 1 : at;
  while (/^(&&|\|\|)$/.test(phrases[end + 1]?.word ?? '') || /^(!|&&|\|\|)$/.test(phrases[end]?.word ?? ''))
    end++;
  return [phrases.toSpliced(at, end - at + 1), phrases.slice(at, end + 1)];
}

/** The template arguments of a specialisation, which can be any expression. */
function templateArgumentsOf(tokens: readonly Token[], name: Phrase | undefined): Range[] {
  const isSpecialised = name && tokens[name.first + 1]?.text === '<' && tokens[name.last]?.text === '>';
  return isSpecialised ? [{ first: name.first + 2, last: name.last - 1 }] : [];
}

/** What to hide of the head of a class, struct, union or enum, and the name that is left. */
export function simplifyType(
  tokens: readonly Token[],
  phrases: Phrase[],
): { hidden: Range[]; name?: string } {
  const tag = phrases.findLastIndex(({ word }) => TAGS.has(word));
  const colon = phrases.findIndex(({ word }, index) => word === ':' && index > tag);
  const after = phrases.slice(tag + 1, colon < 0 ? undefined : colon).filter(({ word }) => word !== 'final');
  const candidates = after.filter(({ word, call }) => call === undefined && word !== '[');
  const name = candidates.findLast((phrase) => !isMacro(phrase)) ?? candidates.at(-1);
  const before = phrases
    .slice(0, tag)
    .filter(({ word }) => !/^(typedef|template|static|const|enum)$/.test(word));
  const bases = colon < 0 ? [] : phrases.slice(colon);
  const rest = after.filter((each) => each !== name);
  return {
    hidden: [
      ...annotations(tokens, phrases),
      ...before,
      ...rest,
      ...bases,
      ...templateArgumentsOf(tokens, name),
    ],
    name: name && tokens[name.first]?.text,
  };
}

/** `Mutex lock(name, 1)` builds an object; only a type can start a parameter. */
function holdsValues(tokens: readonly Token[], open: number): boolean {
  const [first = '', second = ''] = [tokens[open + 1]?.text, tokens[open + 2]?.text];
  return (
    /^([\d"'&{-]|(true|false|nullptr|new)$)/.test(first) ||
    (isIdentifier(first) && /^(\.|->)$/.test(second) && tokens[open + 3]?.text !== '.')
  );
}

function simplifyFunction(tokens: readonly Token[], phrases: Phrase[], at: number, owner?: string): Range[] {
  const { first, last, call = last, word } = phrases[at] as Phrase;
  const spelled = tokens.slice(first, call).map(({ text }) => text);
  const own = spelled.at(-1) ?? '';
  const converts = spelled.includes('operator') && isIdentifier(spelled[spelled.indexOf('operator') + 1]);
  const isConstructor = word === owner || spelled.includes('~') || spelled.indexOf(own) < spelled.length - 1;
  const needsType = spelled.includes('operator')
    ? !converts || /^(new|delete|\])$/.test(own)
    : !isConstructor;
  const before = phrases.slice(0, at);
  const macros = new Set(macrosBefore(before, needsType));
  const kept = before.filter((phrase) => !macros.has(phrase) && phrase.word !== 'decltype');
  return [
    ...macros,
    ...kept.flatMap((phrase) =>
      phrase.call === undefined ? [] : [{ first: phrase.call, last: phrase.last }],
    ),
    holdsValues(tokens, call) ? { first: call, last } : inside(tokens, call),
    ...extrasAfter(phrases.slice(at + 1)),
  ];
}

function simplifyVariable(
  tokens: readonly Token[],
  phrases: Phrase[],
  at: number,
  isTyped: boolean,
): Range[] {
  const hidden: Range[] = macrosBefore(phrases.slice(0, at), !isTyped);
  for (const phrase of phrases.slice(0, at)) {
    if (phrase.call !== undefined && phrase.word !== 'decltype')
      hidden.push({ ...phrase, first: phrase.call });
  }
  const name = phrases[at] as Phrase;
  // A calling convention, as in `(CALLBACK *name)`.
  if (name.word === '(' && tokens[name.first + 2]?.text === '*' && isIdentifier(tokens[name.first + 1]?.text))
    hidden.push({ first: name.first + 1, last: name.first + 1 });
  // Libraries write `int (name)(…)` to keep a macro of that name from expanding; it reads as a cast.
  if (name.word === '(' && name.last === name.first + 2)
    hidden.push({ first: name.first, last: name.first }, { first: name.last, last: name.last });
  let state: 'name' | 'named' | 'value' = 'named';
  for (const phrase of phrases.slice(at + 1)) {
    const { word, first } = phrase;
    if (word === ',') state = 'name';
    else if (word === '=' || word === '{') state = 'value';
    if (state === 'value' || (state === 'named' && isIdentifier(word))) hidden.push(phrase);
    else if (word === '[' || (word === '(' && state === 'named')) hidden.push(inside(tokens, first));
    else if (state === 'name' && (isIdentifier(word) || word === '(')) state = 'named';
  }
  return hidden;
}

/** The grammar needs some value for `using A = …` and `concept A = …`, and one word of it will do. */
function simplifyAlias(
  tokens: readonly Token[],
  phrases: Phrase[],
  keyword: number,
  equals: number,
): Range[] {
  const first = (phrases[equals]?.last ?? 0) + 1;
  const last = phrases.at(-1)?.last ?? 0;
  const kept =
    first +
    tokens.slice(first, last + 1).findIndex(({ text }) => isIdentifier(text) && !NEEDS_MORE.test(text));
  return [
    ...macrosBefore(phrases.slice(0, keyword), false),
    ...phrases.slice(keyword + 2, equals),
    { first, last: kept - 1 },
    { first: kept + 1, last },
  ];
}

/** What looked like a variable is one macro before another, or a function as in `inflate OF((int flush))`. */
function isMacroMade(tokens: readonly Token[], name: Phrase | undefined, next: Phrase | undefined): boolean {
  if (!name || next?.call === undefined || next.word.startsWith('__attribute')) return false;
  return isMacro(name) || tokens[next.call + 1]?.text === '(';
}

export interface Place {
  /** The type whose body the declaration is in: '' where it has no name. */
  owner?: string;
  /** It continues after the body of a type, as in `} name;`. */
  followsType?: boolean;
}

/** What to hide of a declaration. Nothing where it declares no symbol, so that all of it can go. */
export function simplify(tokens: readonly Token[], head: Phrase[], place: Place): Range[] | undefined {
  const [phrases, constraint] = withoutConstraint(head);
  const common = [...constraint, ...annotations(tokens, phrases)];
  const alias = phrases.findIndex(({ word }) => word === 'using' || word === 'concept');
  const equals = phrases.findIndex(({ word }) => word === '=');
  if (alias >= 0 && alias + 1 < equals) return [...common, ...simplifyAlias(tokens, phrases, alias, equals)];
  const isInstantiation = phrases.some(({ word, first, last }) => word === 'template' && first === last);
  if (isInstantiation || has(phrases, ...DECLARES_NOTHING)) return undefined;
  const isTypedef = has(phrases, 'typedef');
  const called = place.followsType ? -1 : functionIn(phrases, place.owner);
  if (called >= 0) {
    const isCall = called === 0 && phrases[0]?.word !== '::' && phrases[0]?.word !== place.owner;
    return isCall ? undefined : [...common, ...simplifyFunction(tokens, phrases, called, place.owner)];
  }
  if (place.owner !== undefined && !isTypedef && !place.followsType) return undefined;
  const named = nameIn(phrases);
  if (place.followsType) return named < 0 ? phrases : simplifyVariable(tokens, phrases, named, true);
  const typed = phrases.slice(0, Math.max(0, named)).filter(({ word }) => !NO_TYPE.test(word));
  const isForward = TAGS.has(typed.at(-1)?.word ?? '') || has(phrases, 'class', '@class', 'import', 'module');
  if (typed.length === 0 || isForward || isMacroMade(tokens, phrases[named], phrases[named + 1]))
    return undefined;
  return [...common, ...simplifyVariable(tokens, phrases, named, false)];
}
