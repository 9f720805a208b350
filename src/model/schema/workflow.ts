// What it takes to work on a project, besides its commands. Each entry names the file that shows it.
import * as z from 'zod';

export const toolVersionSchema = z.object({
  tool: z.string(),
  /** One version, or a range as its ecosystem writes it. */
  version: z.string(),
  source: z.string(),
});

/** A server that tests run against. */
export const testServiceSchema = z.object({
  name: z.string(),
  version: z.string().optional(),
  /** `all` where every CI job that runs tests starts it, or one that takes its place. */
  neededBy: z.enum(['all', 'some']),
  /** An earlier service of its kind, in whose place other jobs start this one. */
  insteadOf: z.string().optional(),
  source: z.string(),
  /** What `docker compose up` at the root calls a server of this kind. */
  composeService: z.string().optional(),
});

/** A command that writes generated code again. */
export const generatorSchema = z.object({ command: z.string(), directory: z.string(), source: z.string() });

/** Files that are not to be edited by hand. */
export const generatedFilesSchema = z.object({
  /** A path, a folder with its trailing slash, or a glob. */
  pattern: z.string(),
  files: z.int(),
  /** One of them, or the `.gitattributes` that marks them. */
  source: z.string(),
  /** The program that has signed them. */
  generator: z.string().optional(),
  /** What writes them again, and the folder to run it in. */
  command: z.string().optional(),
  directory: z.string().optional(),
});
