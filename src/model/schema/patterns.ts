import * as z from 'zod';
import { generatedFilesSchema, generatorSchema, testServiceSchema, toolVersionSchema } from './workflow.js';

export const frameworkSchema = z.object({
  /** An id such as `nextjs` or `spring-boot`; `unknown` when none was found. */
  name: z.string(),
  version: z.string().optional(),
  /** The files and packages that show it. */
  markers: z.array(z.string()),
});

export const layerSchema = z.object({
  name: z.string(),
  directories: z.array(z.string()),
  fileCount: z.int(),
  role: z.string(),
});

export const workspaceSchema = z.object({
  name: z.string(),
  path: z.string(),
  description: z.string().optional(),
  frameworks: z.array(z.string()),
});

export const entryPointSchema = z.object({
  path: z.string(),
  kind: z.enum(['library', 'command', 'application']),
  /** The package, subpath or command by which it is known. */
  name: z.string().optional(),
  evidence: z.string(),
});

export const commandSchema = z.object({
  purpose: z.enum(['install', 'build', 'dev', 'test', 'test-one', 'lint', 'format', 'typecheck']),
  command: z.string(),
  /** The folder to run it in; '' is the root. */
  directory: z.string(),
  /** The file that it was read from. */
  source: z.string(),
});

/** A document that the repository keeps for its contributors. */
export const guideSchema = z.object({
  path: z.string(),
  kind: z.enum(['guide', 'decisions', 'agent-memory']),
});

/** What a folder or a file is for, in the words of the repository. */
export const purposeSchema = z.object({
  path: z.string(),
  text: z.string(),
  /** The file that says so. */
  source: z.string(),
});

export const architectureSchema = z.object({
  style: z.enum(['mvc', 'hexagonal', 'layered', 'event-driven', 'monolith', 'unknown']),
  /** The main framework: the first of `frameworks`. */
  framework: frameworkSchema,
  layers: z.array(layerSchema),
  confidence: z.number(),
  /** What the style was inferred from. */
  evidence: z.array(z.string()),
  frameworks: z.array(frameworkSchema),
  workspaces: z.array(workspaceSchema),
  entryPoints: z.array(entryPointSchema),
  commands: z.array(commandSchema),
  toolVersions: z.array(toolVersionSchema).optional(),
  testServices: z.array(testServiceSchema).optional(),
  generators: z.array(generatorSchema).optional(),
  generatedFiles: z.array(generatedFilesSchema).optional(),
  guides: z.array(guideSchema),
});

export const namingSchema = z.object({
  files: z.string(),
  functions: z.string(),
  classes: z.string(),
  variables: z.string(),
  constants: z.string(),
});

export const importStyleSchema = z.object({ ordering: z.string(), pathStyle: z.string() });

/** The count behind one convention. */
export const conventionEvidenceSchema = z.object({
  /** The field that it backs, such as `naming.files` or `errorHandling`. */
  topic: z.string(),
  /** Set where it was counted for one language. */
  language: z.string().optional(),
  /** The commonest choice, even where that is too rare to be called the convention. */
  value: z.string(),
  count: z.int(),
  total: z.int(),
  examples: z.array(z.string()),
});

export const formatterSchema = z.object({
  name: z.string(),
  source: z.string(),
  /** In words, such as `single quotes`. */
  settings: z.array(z.string()),
});

export const testLocationSchema = z.object({
  /** A glob such as `tests/test_*.py`. */
  pattern: z.string(),
  files: z.int(),
  /** The tests are inside the source files, as in Rust. */
  inline: z.boolean().optional(),
});

export const conventionsSchema = z.object({
  naming: namingSchema,
  fileOrganization: z.string(),
  importStyle: importStyleSchema,
  errorHandling: z.string(),
  testPattern: z.string(),
  exportStyle: z.string(),
  confidence: z.number(),
  evidence: z.array(conventionEvidenceSchema),
  formatters: z.array(formatterSchema),
  testLocations: z.array(testLocationSchema),
});
