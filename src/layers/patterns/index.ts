// Layer 3: what the project is built on, how it is laid out, how to work on it, and the habits of its code.
import { ecosystemOf } from '../../ecosystems/registry.js';
import type {
  ArchitectureReport,
  ConventionReport,
  EnvVar,
  MemberRepository,
  Purpose,
  Service,
} from '../../model/dna.js';
import { familyOf } from '../../model/families.js';
import type { SourceFile } from '../../model/source-file.js';
import { inferStyle } from './architecture/style.js';
import { findWorkflow } from './commands/index.js';
import { withoutRivalFormatters } from './commands/rival-formatters.js';
import { inferConventions } from './conventions/index.js';
import { describeProject } from './description.js';
import { setUpByWorkspace } from './enclosing.js';
import { findEntryPoints } from './entry-points/index.js';
import { findFrameworks } from './frameworks/index.js';
import { findGuides } from './guides.js';
import { findPurposes } from './purposes/index.js';
import { packageReach } from './reach.js';
import { describeRepositories } from './repositories.js';
import { type PatternsContext, surveyProject } from './survey.js';
import { findSurroundings } from './system/index.js';
import { listWorkspaces } from './workspaces.js';

export interface Patterns {
  description?: string;
  architecture: ArchitectureReport;
  conventions: ConventionReport;
  purposes?: Purpose[];
  repositories?: MemberRepository[];
  envVars?: EnvVar[];
  services?: Service[];
}

/** `unparsed` stand in for the files that no parser reads; a package that builds them has its weight from them. */
export async function inferPatterns(
  context: PatternsContext,
  files: readonly SourceFile[],
  unparsed: readonly SourceFile[],
): Promise<Patterns> {
  const built = new Set(context.manifests.flatMap((manifest) => ecosystemOf(manifest).families));
  const survey = surveyProject(context, [
    ...files,
    ...unparsed.filter(({ language }) => built.has(familyOf(language))),
  ]);
  const reachOf = packageReach(survey);
  const frameworks = findFrameworks(survey, reachOf);
  const entryPoints = findEntryPoints(survey, frameworks, reachOf);
  const isApplication =
    entryPoints[0]?.kind !== 'library' &&
    (frameworks.isApplication() || entryPoints[0]?.kind === 'application');
  const { style, layers, confidence, evidence } = inferStyle(survey, frameworks, isApplication);
  const member = await setUpByWorkspace(context, survey, entryPoints);
  // No one of several repositories speaks for all.
  const description = survey.tree.repositories ? undefined : describeProject(survey);
  const guides = findGuides(survey);
  const conventions = await inferConventions(survey);
  const workflow = await findWorkflow(survey, frameworks, entryPoints, guides);
  return {
    description,
    architecture: {
      style,
      framework: frameworks.all[0] ?? { name: 'unknown', markers: [] },
      layers,
      confidence,
      evidence,
      frameworks: frameworks.all,
      workspaces: listWorkspaces(survey, frameworks),
      entryPoints,
      ...workflow,
      commands: member?.commands ?? withoutRivalFormatters(workflow.commands, conventions.formatters),
      guides,
    },
    conventions: { ...conventions, ...(member && { formatters: member.formatters }) },
    ...(survey.tree.repositories && { repositories: describeRepositories(survey) }),
    purposes: findPurposes(survey, guides, description),
    ...(await findSurroundings(survey)),
  };
}
