import { valueAt } from '../../model/loose.js';
import { type FormatTool, isOn, type Layout, layoutAt, optionsIn } from '../shared/formatters.js';
import { type Survey, scriptNames } from '../shared/survey.js';

const PRETTIER_FILES = [
  '.prettierrc',
  ...['json', 'json5', 'yaml', 'yml', 'toml'].map((each) => `.prettierrc.${each}`),
  ...scriptNames('.prettierrc'),
  ...scriptNames('prettier.config'),
  'package.json',
];

const quotesOf = (single: unknown) => (single === undefined ? undefined : isOn(single) ? 'single' : 'double');

export function readPrettier(path: string, survey: Survey): Layout | undefined {
  const config = path.endsWith('package.json')
    ? valueAt(survey.documents.json(path), 'prettier')
    : optionsIn(path, survey);
  const layout = layoutAt(config, {
    tabs: 'useTabs',
    indent: 'tabWidth',
    width: 'printWidth',
    semicolons: 'semi',
  });
  return config ? { ...layout, quotes: quotesOf(valueAt(config, 'singleQuote')) } : undefined;
}

function readBiome(path: string, { documents }: Survey): Layout | undefined {
  const config = documents.json(path);
  if (valueAt(config, 'formatter', 'enabled') === false) return undefined;
  const either = (key: string) => `javascript.formatter.${key} formatter.${key}`;
  const keys = {
    tabs: 'indentStyle',
    indent: 'indentWidth',
    width: 'lineWidth',
    quotes: 'quoteStyle',
    semicolons: 'semicolons',
  };
  return layoutAt(config, Object.fromEntries(Object.entries(keys).map(([part, key]) => [part, either(key)])));
}

export const NPM_FORMATTERS: FormatTool[] = [
  {
    name: 'prettier',
    files: PRETTIER_FILES,
    read: readPrettier,
    runs: /\bprettier (?:-|\.|["'])|\bid: prettier\b|\bpretty-quick\b/,
  },
  {
    name: 'oxfmt',
    files: ['.oxfmtrc.json', '.oxfmtrc.jsonc', 'oxfmt.config.ts'],
    read: readPrettier,
    runs: /\boxfmt\b/,
  },
  {
    name: 'biome',
    files: ['biome.json', 'biome.jsonc'],
    read: readBiome,
    runs: /\bbiome[ -](?:format|check|ci)\b|\bultracite\b/,
  },
  {
    name: 'dprint',
    files: ['dprint.json', '.dprint.json', 'dprint.jsonc', '.dprint.jsonc'],
    runs: /\bdprint (?:fmt|check)\b/,
  },
];
