// Rails and Laravel derive names from one another by English grammar. These are their commonest rules.
type Rules = [RegExp, string][];

const TO_SINGULAR: Rules = [
  [/people$/, 'person'],
  [/children$/, 'child'],
  [/(news|series|species|ss|status)$/, '$1'],
  [/(movie|cookie|cache|database)s$/, '$1'],
  [/(analy|diagno)ses$/, '$1sis'],
  [/quizzes$/, 'quiz'],
  [/([^aeiou])ies$/, '$1y'],
  [/(x|ch|ss|sh|status|alias|bus)es$/, '$1'],
  [/s$/, ''],
];

const TO_PLURAL: Rules = [
  [/person$/, 'people'],
  [/([^aeiou])y$/, '$1ies'],
  [/(x|ch|ss|sh|status|alias|bus)$/, '$1es'],
  [/([^s])$/, '$1s'],
];

function inflect(word: string, rules: Rules): string {
  const rule = rules.find(([pattern]) => pattern.test(word));
  return rule ? word.replace(...rule) : word;
}

export const singular = (word: string): string => inflect(word, TO_SINGULAR);
export const plural = (word: string): string => inflect(word, TO_PLURAL);
export const camelize = (word: string): string =>
  word.replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase());
export const underscore = (word: string): string => word.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();

/** What a constant, its file and its package have in common, however acronyms and separators are spelled. */
export const squash = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
