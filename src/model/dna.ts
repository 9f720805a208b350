// The types of DnaOutput. They are inferred from the schemas, which this module does not load at run time.
import type * as z from 'zod';
import type * as dna from './schema/dna.js';
import type * as entities from './schema/entities.js';
import type * as history from './schema/history.js';
import type * as patterns from './schema/patterns.js';
import type * as recipes from './schema/recipes.js';
import type * as rules from './schema/rules.js';
import type * as skeleton from './schema/skeleton.js';
import type * as system from './schema/system.js';
import type * as workflow from './schema/workflow.js';

export type DnaOutput = z.infer<typeof dna.dnaSchema>;
export type GenomeHeader = z.infer<typeof dna.headerSchema>;
export type LanguageStat = z.infer<typeof dna.languageStatSchema>;
export type Unparsed = z.infer<typeof dna.unparsedSchema>;
export type SectionBudget = z.infer<typeof dna.sectionBudgetSchema>;
export type RunSettings = z.infer<typeof dna.runSettingsSchema>;
export type Focus = z.infer<typeof dna.focusSchema>;
export type Rule = z.infer<typeof rules.ruleSchema>;
export type MemberRepository = z.infer<typeof dna.memberRepositorySchema>;
export type Diagnostic = z.infer<typeof dna.diagnosticSchema>;

export type FileRole = z.infer<typeof skeleton.fileRoleSchema>;
export type FileCategory = z.infer<typeof skeleton.fileCategorySchema>;
export type SymbolEntry = z.infer<typeof skeleton.symbolSchema>;
export type ModuleNode = z.infer<typeof skeleton.moduleNodeSchema>;
export type ModuleMap = z.infer<typeof skeleton.moduleMapSchema>;
export type DependencyNode = z.infer<typeof skeleton.dependencyNodeSchema>;
export type DependencyEdge = z.infer<typeof skeleton.dependencyEdgeSchema>;
export type DependencyGraph = z.infer<typeof skeleton.dependencyGraphSchema>;
export type ExternalPackage = z.infer<typeof skeleton.externalPackageSchema>;
export type ApiEntry = z.infer<typeof skeleton.apiEntrySchema>;
export type Note = z.infer<typeof skeleton.noteSchema>;

export type Entity = z.infer<typeof entities.entitySchema>;
export type EntityField = z.infer<typeof entities.entityFieldSchema>;
export type Relation = z.infer<typeof entities.relationSchema>;

export type History = z.infer<typeof history.historySchema>;
export type FileHistory = z.infer<typeof history.fileHistorySchema>;
export type CoChange = z.infer<typeof history.coChangeSchema>;
export type HotFile = z.infer<typeof history.hotFileSchema>;
export type RiskEntry = z.infer<typeof history.riskEntrySchema>;
export type RiskFactor = z.infer<typeof history.riskFactorSchema>;

export type Recipe = z.infer<typeof recipes.recipeSchema>;
export type RecipeStep = z.infer<typeof recipes.recipeStepSchema>;
export type CompanionFiles = z.infer<typeof recipes.companionFilesSchema>;

export type ArchitectureReport = z.infer<typeof patterns.architectureSchema>;
export type FrameworkInfo = z.infer<typeof patterns.frameworkSchema>;
export type LayerInfo = z.infer<typeof patterns.layerSchema>;
export type Workspace = z.infer<typeof patterns.workspaceSchema>;
export type EntryPoint = z.infer<typeof patterns.entryPointSchema>;
export type Command = z.infer<typeof patterns.commandSchema>;
export type ToolVersion = z.infer<typeof workflow.toolVersionSchema>;
export type TestService = z.infer<typeof workflow.testServiceSchema>;
export type Generator = z.infer<typeof workflow.generatorSchema>;
export type GeneratedFiles = z.infer<typeof workflow.generatedFilesSchema>;
export type Guide = z.infer<typeof patterns.guideSchema>;
export type Purpose = z.infer<typeof patterns.purposeSchema>;
export type ConventionReport = z.infer<typeof patterns.conventionsSchema>;
export type NamingConvention = z.infer<typeof patterns.namingSchema>;
export type ImportStyle = z.infer<typeof patterns.importStyleSchema>;
export type ConventionEvidence = z.infer<typeof patterns.conventionEvidenceSchema>;
export type Formatter = z.infer<typeof patterns.formatterSchema>;
export type TestLocation = z.infer<typeof patterns.testLocationSchema>;

export type EnvVar = z.infer<typeof system.envVarSchema>;
export type Service = z.infer<typeof system.serviceSchema>;
export type InterfaceEntry = z.infer<typeof system.interfaceSchema>;
export type HttpCall = z.infer<typeof system.httpCallSchema>;
