import { checkTokenBudget } from '../../config/options.js';
import { countTokens } from '../../host/tokens.js';
import type { DnaOutput, SectionBudget } from '../../model/dna.js';
import { ceilingOf, PRIORITY, type SectionId, weightOf } from './allocate.js';
import { fitSections } from './fit.js';
import { FOOTER, header } from './frame.js';
import { type Block, createSection } from './section.js';
import { apiSurface } from './sections/api-surface.js';
import { architecture } from './sections/architecture.js';
import { conventions } from './sections/conventions.js';
import { dataModel } from './sections/data-model.js';
import { dependencies } from './sections/dependencies.js';
import { hotFiles } from './sections/hot-files.js';
import { moduleMap } from './sections/module-map.js';
import { recipes } from './sections/recipes.js';
import { riskSurface } from './sections/risk-surface.js';
import { createView, SHORT_BRIEF, type View } from './view.js';

/** In the order in which they are written. */
const SECTIONS: Record<SectionId, [title: string, blocks: (view: View) => Block[]]> = {
  architecture: ['Architecture', architecture],
  recipes: ['Recipes', recipes],
  moduleMap: ['Module Map', moduleMap],
  dataModel: ['Data Model', dataModel],
  dependencies: ['Dependencies', dependencies],
  conventions: ['Conventions', conventions],
  hotFiles: ['Hot Files', hotFiles],
  riskSurface: ['Risk Surface', riskSurface],
  apiSurface: ['API Surface', apiSurface],
};
const SECTION_IDS = Object.keys(SECTIONS) as SectionId[];

/** A short brief would rather end this much early than be filled with lists. */
const SPARE_SHARE = 0.12;

/** The chosen sections as they stand in the whole document; '' when they have nothing to say. */
export function formatSections(
  dna: DnaOutput,
  ids: readonly SectionId[],
  budget: SectionBudget | number = dna.settings.tokenBudget,
): string {
  const ceiling = checkTokenBudget(typeof budget === 'number' ? budget : ceilingOf(budget));
  const weights = typeof budget === 'number' ? dna.settings.sections : budget;
  const view = createView(dna, ceiling);
  const claims = PRIORITY.map((id) => {
    const [title, blocks] = SECTIONS[id];
    const weight = weightOf(weights, id);
    return { section: createSection(title, weight > 0 ? blocks(view) : []), weight };
  });
  const spare = ceiling <= SHORT_BRIEF ? Math.floor(ceiling * SPARE_SHARE) : 0;
  const texts = fitSections(claims, ceiling - countTokens(header(dna) + FOOTER), spare);
  return SECTION_IDS.filter((id) => ids.includes(id))
    .map((id) => texts[PRIORITY.indexOf(id)])
    .join('');
}

/**
 * The DNA as Markdown of at most `budget` o200k tokens. The budget is a number, an allocation from
 * `allocateTokenBudget`, or by default the one given to `analyze`.
 */
export function formatMarkdown(dna: DnaOutput, budget?: SectionBudget | number): string {
  return header(dna) + formatSections(dna, SECTION_IDS, budget) + FOOTER;
}
