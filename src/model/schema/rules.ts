import * as z from 'zod';

/** An entry of `rules` in the config. In its lists, a pattern that starts with `!` is an exception. */
export const ruleSchema = z.object({
  /** Folders or globs; empty for every file. */
  from: z.array(z.string()),
  /** Folders, globs or packages that those files must not use. */
  notTo: z.array(z.string()),
  /** Those files must be in no import cycle. */
  noCycles: z.boolean().optional(),
  reason: z.string().optional(),
  /** Where it is written. */
  path: z.string(),
  line: z.int(),
});
