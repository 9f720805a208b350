// For a new task: the few files that `find` is confident of, and the recipe that fits.
import type { Analysis } from '../analyze.js';
import { recipeLine } from '../formats/markdown/sections/recipes.js';
import { countTokens } from '../host/tokens.js';
import type { FoundFile } from '../queries/answers.js';
import { answerFrom } from '../queries/find/index.js';
import { search } from '../search/index.js';
import { recipeFor } from '../search/recipe.js';
import { withAnalysis } from './analysis.js';
import { type HookCall, type Message, textOf } from './call.js';
import { PROMPT_CHARACTERS } from './is-task.js';
import type { News } from './news.js';

/** It comes with every task, asked for or not. */
const MOST_TOKENS = 300;
const MOST_FILES = 4;
const HEADING = 'In this repository, these match this request:';

function fileNews({ path, symbols, lines, test }: FoundFile): News {
  const places = symbols.map(({ name, lines: [first, last] }) => `${name} ${first}-${last}`);
  const where = places.length > 0 || lines.length === 0 ? places.join(', ') : `line ${lines.join(', ')}`;
  const text = `${path}${where && `: ${where}`}${test && test !== path ? ` (test: ${test})` : ''}`;
  return { key: `found ${text}`, text };
}

async function newsFor(analysis: Analysis, prompt: string): Promise<News[]> {
  const found = await search(analysis, prompt);
  const { files } = answerFrom(found);
  const sure = files.filter(({ confidence }) => confidence === 'high').slice(0, MOST_FILES);
  // A guess among the files would make a guess of the recipe.
  const recipe = recipeFor(
    analysis.dna.recipes ?? [],
    found,
    sure.map(({ path }) => path),
  );
  return [
    ...sure.map(fileNews),
    ...(recipe ? [{ key: `recipe ${recipe.pattern}`, text: recipeLine([recipe]) }] : []),
  ];
}

export async function answerPrompt({
  root,
  payload,
  context,
  dialect,
}: HookCall): Promise<Message | undefined> {
  const prompt = (textOf(payload.prompt) ?? '').slice(0, PROMPT_CHARACTERS);
  const outcome = await withAnalysis(root, { layers: [1, 2] }, (analysis) => newsFor(analysis, prompt));
  const lines = [HEADING];
  for (const { key, text } of outcome?.result ?? []) {
    const fits = countTokens([...lines, text].join('\n')) <= MOST_TOKENS;
    if (fits && (dialect.dropsPromptText || context.add(key) !== 'known')) lines.push(text);
  }
  return lines.length > 1 ? { text: lines.join('\n') } : undefined;
}
