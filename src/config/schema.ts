// The shape of .codedna.yaml. Each message completes the sentence "<key> …".
import * as z from 'zod';
import { LIMITS } from '../model/limits.js';
import { formatNamed } from './options.js';
import { FORMAT_IDS } from './settings.js';

const WORDS_FOR_BOOLEANS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

/** Reads a string as the value that its writer plainly meant, and leaves anything else to the schema. */
function forgiving<T extends z.ZodType>(schema: T, read: (text: string) => unknown) {
  return z.preprocess((value) => (typeof value === 'string' ? (read(value.trim()) ?? value) : value), schema);
}

const toggle = forgiving(z.boolean('must be true or false'), (text) =>
  WORDS_FOR_BOOLEANS.get(text.toLowerCase()),
);

const readNumber = (text: string) =>
  /^(\d+|\d{1,3}([,_]\d{3})+)$/.test(text) ? Number(text.replace(/[,_]/g, '')) : undefined;

function wholeNumber(least: number) {
  const error = `must be a whole number of at least ${least}`;
  return forgiving(z.int(error).min(least, error), readNumber);
}

const weight = forgiving(z.number('must be a number').min(0, 'must not be negative'), readNumber);
const word = z.string('must be text').trim().min(1, 'must not be empty');
const list = z.union([z.array(word), word.transform((item) => [item])], 'must be text, or a list of texts');

/** A block of lines, as pasted from a .gitignore, is a pattern a line. */
const patterns = list.transform((items) =>
  items.flatMap((item) => (item.includes('\n') ? linesOf(item) : item)),
);

function linesOf(block: string): string[] {
  return block
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

function group<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  return z.object(shape, 'must hold keys with values').partial();
}

const extension = z
  .string('must be text')
  .trim()
  .regex(/^\*?\.?[\w+-]+(\.[\w+-]+){0,3}$/, 'must be a file extension such as .inc');

const rule = group({
  from: patterns.describe('Folders or globs that the rule is about; one that starts with ! is an exception.'),
  not_to: patterns.describe('Folders, globs or packages that those files must not use.'),
  no_cycles: toggle.describe('Those files, or without `from` all files, must be in no import cycle.'),
  reason: word.describe('Why; it is shown with each breach and in the brief.'),
})
  .refine(({ not_to, no_cycles }) => not_to?.length || no_cycles !== undefined, 'needs not_to or no_cycles')
  .refine(({ from, not_to }) => !not_to || from?.length, 'needs from beside not_to');

export const configSchema = group({
  extends: list.describe('YAML files, from this one, whose settings, rules and notes come first.'),
  ignore: patterns.describe('Patterns, as in .gitignore, for files to leave out.'),
  layers: group({ skeleton: toggle, git: toggle, patterns: toggle, risk: toggle }),
  git: group({
    max_commits: wholeNumber(1).describe('Most commits to read.'),
    max_blame_files: wholeNumber(0).describe('How many of the hottest files take their owner from blame.'),
    coupling_window: wholeNumber(1).describe(
      'Days, back from the newest commit, in which co-change is counted.',
    ),
  }),
  languages: z.record(
    z.string(),
    group({
      enabled: toggle,
      framework: word.describe('Takes the place of the detected framework.'),
      extensions: z
        .preprocess(
          (value) => (typeof value === 'string' ? [value] : value),
          z.array(extension, 'must be a list of file extensions'),
        )
        .describe('Further extensions whose files are read as this language.'),
    }),
    'must hold a key for each language',
  ),
  output: group({
    format: forgiving(z.enum(FORMAT_IDS, `must be one of ${FORMAT_IDS.join(', ')}`), formatNamed),
    token_budget: wholeNumber(LIMITS.minTokenBudget).describe('Most tokens in the Markdown.'),
    filename: word.describe(
      'Where to write when neither --output nor --format is given; inside the project.',
    ),
    sections: group({
      architecture: weight,
      recipes: weight,
      module_map: weight,
      data_model: weight,
      dependencies: weight,
      conventions: weight,
      hot_files: weight,
      risk_surface: weight,
      api_surface: weight,
    }).describe('Relative shares of the budget; 0 leaves a section out.'),
  }),
  scope: group({
    include: patterns.describe('Folders or globs to analyse alone.'),
    exclude: patterns.describe('Folders or globs to leave out.'),
  }),
  rules: z.array(rule, 'must be a list of rules').describe('What `code-dna check` holds the imports to.'),
  notes: list.describe('Sentences for the brief.'),
});

export type Config = z.infer<typeof configSchema>;
