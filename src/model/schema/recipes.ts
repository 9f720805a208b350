import * as z from 'zod';

const actionSchema = z.enum(['add', 'edit']);

export const recipeStepSchema = z.object({
  action: actionSchema,
  /** A path, or a pattern over the recipe's placeholders. `*` is any text in a name; a final `/` is a folder. */
  path: z.string(),
  /** The file is written by a tool, which is to be run. */
  generated: z.boolean().optional(),
  /** It was taken `count` times in `outOf`. In a long history, only the newest changes are counted. */
  count: z.int(),
  outOf: z.int(),
});

export const recipeExampleSchema = z.object({
  path: z.string(),
  /** Absent where the recipe is not from history. */
  commit: z.string().optional(),
});

export const recipeSchema = z.object({
  /** Whether it is about a new member of a family, or about a change to one file. */
  action: actionSchema,
  /** Such as `src/pay/<name>.ts`, `providers/<name>/` or `locales/en.json`. */
  pattern: z.string(),
  /** `layout` is inferred from the files as they are, where history is too short to tell. */
  basis: z.enum(['history', 'layout']),
  /** The changes, or for `layout` the members, that it was drawn from. */
  count: z.int(),
  /** Its changes came close together and long ago, as the work on one feature does. */
  burst: z.boolean().optional(),
  steps: z.array(recipeStepSchema),
  /** The best to copy first. */
  examples: z.array(recipeExampleSchema),
});

/** What lets a diff tell whether a companion that is not analysed source was added or changed. */
export const companionFilesSchema = z.object({
  /** `folder/` and an extension, as in `docs/rules/*.md`: every such file, at any depth, is in `files`. */
  listed: z.array(z.string()),
  /** Those whose changes matter have a hash of their content. */
  files: z.array(z.object({ path: z.string(), hash: z.string().optional() })),
});
