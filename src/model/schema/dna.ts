import * as z from 'zod';
import { entitySchema } from './entities.js';
import { historySchema, hotFileSchema, riskEntrySchema } from './history.js';
import { architectureSchema, conventionsSchema, purposeSchema } from './patterns.js';
import { companionFilesSchema, recipeSchema } from './recipes.js';
import { ruleSchema } from './rules.js';
import { apiEntrySchema, dependencyGraphSchema, moduleMapSchema, noteSchema } from './skeleton.js';
import { envVarSchema, httpCallSchema, interfaceSchema, serviceSchema } from './system.js';

export const languageStatSchema = z.object({
  id: z.string(),
  files: z.int(),
  loc: z.int(),
  /** Share of all lines; 0–100. */
  percentage: z.number(),
});

/** The project's own files in a language that is not parsed. */
export const unparsedSchema = z.object({
  language: z.string(),
  kind: z.enum(['code', 'template', 'resource']),
  files: z.int(),
  /** Where most of them are. */
  folders: z.array(z.string()),
});

export const headerSchema = z.object({
  projectName: z.string(),
  description: z.string().optional(),
  /** Of code-dna. */
  version: z.string(),
  generatedAt: z.string(),
  /** Without credentials. */
  gitRemote: z.string().optional(),
  branch: z.string().optional(),
  commitSha: z.string().optional(),
  languages: z.array(languageStatSchema),
  totalFiles: z.int(),
  totalLoc: z.int(),
  unparsed: z.array(unparsedSchema).optional(),
});

/** One number for each Markdown section: tokens in a budget, relative weights in settings. */
export const sectionBudgetSchema = z.object({
  architecture: z.number(),
  moduleMap: z.number(),
  dependencies: z.number(),
  conventions: z.number(),
  hotFiles: z.number(),
  riskSurface: z.number(),
  apiSurface: z.number(),
  /** Without a number, these two take a fixed share beside the others. */
  recipes: z.number().optional(),
  dataModel: z.number().optional(),
});

export const focusSchema = z.object({
  path: z.string(),
  /** Set when one symbol of the file was asked for. */
  symbol: z.string().optional(),
  /** Files that use it, directly or through re-exports. */
  users: z.array(z.string()),
});

/** How the analysis was run: what a formatter needs, and what makes two snapshots comparable. */
export const runSettingsSchema = z.object({
  layers: z.array(z.int()),
  /** Present when some languages were left out. */
  languages: z.array(z.string()).optional(),
  /** Folders or globs analysed; empty for the whole tree. */
  include: z.array(z.string()),
  /** Folders and globs left out. */
  exclude: z.array(z.string()),
  gitDepth: z.int(),
  tokenBudget: z.int(),
  sections: sectionBudgetSchema,
  /** What the Markdown is centred on. */
  focus: z.array(focusSchema).optional(),
  /** What was found for a task: its files, the likeliest first, and the pattern of its recipe. Never its text. */
  task: z.object({ files: z.array(z.string()), recipe: z.string().optional() }).optional(),
});

export const diagnosticSchema = z.object({
  kind: z.enum([
    'skipped',
    'not-parsed',
    'partly-parsed',
    'encoding',
    'unresolved-import',
    'manifest',
    'history',
    'config',
    'schema',
  ]),
  message: z.string(),
  path: z.string().optional(),
  line: z.int().optional(),
});

/** One of several repositories that were analysed side by side. */
export const memberRepositorySchema = z.object({
  path: z.string(),
  /** By name, the one with the most code first. */
  packages: z.array(z.string()),
  /** The paths of the others that it depends on or imports. */
  uses: z.array(z.string()),
});

export const dnaSchema = z.object({
  schemaVersion: z.literal(1),
  metadata: headerSchema,
  settings: runSettingsSchema,
  architecture: architectureSchema,
  conventions: conventionsSchema,
  repositories: z.array(memberRepositorySchema).optional(),
  purposes: z.array(purposeSchema).optional(),
  envVars: z.array(envVarSchema).optional(),
  services: z.array(serviceSchema).optional(),
  notes: z.array(noteSchema),
  /** From the config; absent where it has none. */
  rules: z.array(ruleSchema).optional(),
  skeleton: moduleMapSchema,
  dependencies: dependencyGraphSchema,
  /** Absent only where the release that wrote the snapshot could not record them. */
  entities: z.array(entitySchema).optional(),
  history: historySchema,
  /** How the usual kinds of change are made, the one that a newcomer most needs first. */
  recipes: z.array(recipeSchema).optional(),
  companionFiles: companionFilesSchema.optional(),
  hotFiles: z.array(hotFileSchema),
  /** Every production and tooling file, riskiest first. */
  riskSurface: z.array(riskEntrySchema),
  apiSurface: z.array(apiEntrySchema),
  interfaces: z.array(interfaceSchema).optional(),
  httpCalls: z.array(httpCallSchema).optional(),
  /** Last, so that a snapshot that was cut off cannot pass for a whole one. */
  diagnostics: z.array(diagnosticSchema),
});
