// The public API. Everything exported here is a promise to users, so export little.
export { analyze } from './analyze.js';
export type { CheckFinding, CheckResult } from './check/finding.js';
export { type CheckOptions, check } from './check/index.js';
export type { AnalysisOptions } from './config/settings.js';
export * from './diff-engine.js';
export { type AnswerFormat, formatAnswer } from './formats/answers/index.js';
export { estimateTokens } from './formats/estimate-tokens.js';
export { allocateTokenBudget } from './formats/markdown/allocate.js';
export { formatMarkdown } from './formats/markdown/index.js';
export { parseSnapshot } from './formats/snapshot/read.js';
export { formatJson, formatYaml } from './formats/snapshot/write.js';
export type * from './model/dna.js';
export { DnaError } from './model/errors.js';
export { planFor as recipeFor, type RecipePlan } from './model/recipes/plan.js';
export type * from './queries/answers.js';
export { find, impact, outline, type QueryOptions, refs, show, unused } from './queries/library.js';
export { NoMatchError } from './queries/no-match.js';
