// How things are named. A name such as `parse` fits several styles and so speaks for none of them.
import { groupBy, memoize } from '../../../model/collections.js';
import type { ConventionEvidence } from '../../../model/dna.js';
import type { SymbolFact } from '../../../model/facts.js';
import type { Family } from '../../../model/families.js';
import { baseOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';
import { winnerOf } from './tally.js';

const ONE_WORD = 'lowercase';
const UPPER = 'UPPER_SNAKE_CASE';
/** In Go the first letter sets visibility and is no matter of style. */
const GO_CASE = 'PascalCase/camelCase';

const STYLES: [string, RegExp][] = [
  [ONE_WORD, /^[a-z][a-z\d]*$/],
  ['camelCase', /^[a-z][a-zA-Z\d]*$/],
  [UPPER, /^[A-Z][A-Z\d]*(_[A-Z\d]+)+$|^[A-Z][A-Z\d]{2,}$/],
  ['PascalCase', /^[A-Z](?=.*[a-z])[a-zA-Z\d]*$/],
  ['snake_case', /^[a-z][a-z\d]*(_+[a-z\d]+)+$/],
  ['Owner_camelCase', /^[A-Z][a-zA-Z\d]*_[a-z][a-zA-Z\d]*$/],
  ['kebab-case', /^[a-z][a-z\d]*(-[a-z\d]+)+$/],
  // A name of no known style still speaks against all of them. Operators and numbered files say nothing.
  ['mixed', /^[a-zA-Z][\w-]{2,}$/],
];

/** What a single lower-case word stands for when no longer name says otherwise. */
const SNAKE_FAMILIES: Family[] = ['python', 'rust', 'ruby', 'c'];
const CAPITALISED_VALUES: Family[] = ['web', 'python', 'jvm', 'csharp', 'ruby'];
const COMPONENT_FILE = /\.([jt]sx|vue|svelte)$/;
/** Names that a language or a framework dictates. */
const DICTATED_NAMES = new Set(['default', 'constructor', 'serialVersionUID']);
const DICTATED_FILE = /^(__\w+__|package-info|module-info|\+.*|\[.*)$/;

function styleOf(name: string): string | undefined {
  const bare = name.replace(/^[_$#@]+|[_?!=]+$/g, '');
  for (const [style, pattern] of STYLES) if (pattern.test(bare)) return style;
  return undefined;
}

const takesOneWord = (style: string) => style === GO_CASE || /^(camel|snake|kebab)/.test(style);

function count(
  topic: string,
  names: string[],
  oneWordStyle: string,
  fold = (style: string, _name: string) => style,
) {
  const known = memoize((name: string) => {
    const style = styleOf(name);
    return style && fold(style, name);
  });
  const byStyle = groupBy(names, known);
  const oneWords = byStyle.get(ONE_WORD) ?? [];
  const telling = new Map(
    [...byStyle].filter(
      (entry): entry is [string, string[]] => entry[0] !== undefined && entry[0] !== ONE_WORD,
    ),
  );
  const result = winnerOf(`naming.${topic}`, telling);
  if (result && takesOneWord(result.value)) return result;
  // Single words do speak against a style that starts with a capital.
  const lower =
    winnerOf(
      topic,
      [...telling].filter(([style]) => takesOneWord(style)),
    )?.value ?? oneWordStyle;
  if (oneWords.length > 0) telling.set(lower, [...(telling.get(lower) ?? []), ...oneWords]);
  return winnerOf(`naming.${topic}`, telling);
}

/** Go writes an initialism in capitals, so `JSON` is as regular as `Render`. */
const foldGo = (style: string, name: string): string =>
  style === 'camelCase' || style === 'PascalCase' || (style === UPPER && !name.includes('_'))
    ? GO_CASE
    : style;

function topicOf(symbol: SymbolFact, path: string, family: Family): string | undefined {
  const { name, kind, parent } = symbol;
  if (DICTATED_NAMES.has(name) || name === parent || name.startsWith('__')) return undefined;
  if (kind === 'class' || kind === 'interface' || kind === 'enum' || kind === 'type') return 'classes';
  // In Python only its capitals make a name a constant.
  if ((symbol.constant && family !== 'python') || (kind === 'variable' && styleOf(name) === UPPER))
    return 'constants';
  // Components, properties and type aliases take a capital whatever the habit for functions and values is.
  const mayBeType =
    kind === 'variable'
      ? CAPITALISED_VALUES.includes(family)
      : COMPONENT_FILE.test(path) || symbol.decorators?.includes('Composable');
  if (mayBeType && /^_*[A-Z]/.test(name)) return undefined;
  return kind === 'variable' ? 'variables' : 'functions';
}

export function namingHabits(
  files: readonly SourceFile[],
  family: Family,
): (ConventionEvidence | undefined)[] {
  const names: Record<string, string[]> = {
    files: [],
    components: [],
    functions: [],
    classes: [],
    variables: [],
    constants: [],
  };
  for (const { path, facts, role } of files) {
    const stem = baseOf(path).replace(/(?<!^)\..*/, '');
    const isComponent = COMPONENT_FILE.test(path) && !/^(index|main|page|layout|route)$/.test(stem);
    // PHP keeps settings, translations and templates in files that declare nothing, and names those its own way.
    const isData = family === 'php' && facts.symbols.length === 0;
    if (!DICTATED_FILE.test(stem) && role !== 'migration' && !isData)
      names[isComponent ? 'components' : 'files']?.push(stem);
    for (const symbol of facts.symbols) names[topicOf(symbol, path, family) ?? '']?.push(symbol.name);
  }
  const isSnake = SNAKE_FAMILIES.includes(family);
  return Object.entries(names).map(([topic, own]) => {
    if (topic === 'files' || topic === 'components')
      return count(topic, own, isSnake || family === 'go' ? 'snake_case' : ONE_WORD);
    return family === 'go'
      ? count(topic, own, GO_CASE, foldGo)
      : count(topic, own, isSnake ? 'snake_case' : 'camelCase');
  });
}
