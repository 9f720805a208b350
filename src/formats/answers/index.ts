// Writes a query's answer as text or JSON, within a budget.
import { checkWholeNumber } from '../../config/options.js';
import { countTokens } from '../../host/tokens.js';
import { DnaError } from '../../model/errors.js';
import { counted, plainLine } from '../../model/text.js';
import type { Answer } from '../../queries/answers.js';
import { DEFAULT_QUERY_BUDGET, LEAST_QUERY_BUDGET } from '../../queries/registry.js';
import { findView } from './find.js';
import { impactView } from './impact.js';
import { outlineView } from './outline.js';
import { refsView } from './refs.js';
import { showView } from './show.js';
import { unusedView } from './unused.js';
import type { Excerpt, View } from './view.js';

export interface AnswerFormat {
  format?: 'text' | 'json';
  /** A ceiling in o200k tokens; 2,000 unless given. */
  tokenBudget?: number;
}

function viewOf(answer: Answer, format: 'text' | 'json'): View {
  switch (answer.query) {
    case 'outline':
      return outlineView(answer);
    case 'show':
      return showView(answer);
    case 'refs':
      return refsView(answer);
    case 'impact':
      return impactView(answer, format);
    case 'find':
      return findView(answer, format);
    case 'unused':
      return unusedView(answer, format);
  }
}

/** Every other key of `omitted` is a plain plural. */
const NOUNS: Record<string, string> = {
  coChanges: 'co-change',
  transitiveImporters: 'transitive importer',
  reexports: 're-export',
};

const cutsOf = ({ omitted }: Excerpt) => Object.entries(omitted).filter(([, count]) => count > 0);

function asText(excerpt: Excerpt): string {
  const cuts = cutsOf(excerpt).map(([key, count]) => counted(count, NOUNS[key] ?? key.slice(0, -1)));
  const notice = cuts.length > 0 ? [`… cut to fit the token budget: ${cuts.join(', ')}`] : [];
  return `${[...excerpt.lines(), ...notice].map(plainLine).join('\n')}\n`;
}

function asJson(excerpt: Excerpt): string {
  return `${JSON.stringify({ ...excerpt.data, omitted: Object.fromEntries(cutsOf(excerpt)) })}\n`;
}

export function formatAnswer(
  answer: Answer,
  { format = 'text', tokenBudget = DEFAULT_QUERY_BUDGET }: AnswerFormat = {},
): string {
  checkWholeNumber(tokenBudget, 'token budget', LEAST_QUERY_BUDGET);
  const view = viewOf(answer, format);
  const render = (count: number) => (format === 'json' ? asJson : asText)(view.first(count));
  const fits = (count: number) => countTokens(render(count)) <= tokenBudget;

  // Doubling before halving keeps the work in proportion to the budget, however large the answer.
  let low = 0;
  let high = 1;
  while (high < view.pieces && fits(high)) [low, high] = [high, high * 2];
  // The whole has no notice of cuts, so it can fit where a little less does not.
  if (high * 2 >= view.pieces && fits(view.pieces)) return render(view.pieces);
  high = Math.min(high, view.pieces);
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  if (low > 0 || fits(0)) return render(low);
  throw new DnaError(
    `A token budget of ${tokenBudget} is too small for any of this answer. Give a larger one.`,
  );
}
