// How to work on a project: its commands, and what they need. All of it is read, and nothing is run.
import type { Survey } from '../../../ecosystems/shared/survey.js';
import type { ArchitectureReport, EntryPoint, Guide } from '../../../model/dna.js';
import { readCiJobs } from '../automation/ci/index.js';
import type { Frameworks } from '../frameworks/index.js';
import { type Evidence, gatherCandidates } from './candidates.js';
import { chooseCommands } from './choose.js';
import { createEffects } from './effects.js';
import { findGeneratedFiles } from './generated-files.js';
import { findGenerators } from './generators.js';
import { openHomes } from './homes.js';
import { withOtherTools } from './other-tools.js';
import { readGuides, seenInCi, seenInGuides } from './sightings.js';
import { mainBenches, standardCommands } from './standard.js';
import { findTestServices } from './test-services.js';
import { findToolVersions } from './tool-versions.js';

type Workflow = Pick<
  ArchitectureReport,
  'commands' | 'toolVersions' | 'testServices' | 'generators' | 'generatedFiles'
>;

export async function findWorkflow(
  survey: Survey,
  frameworks: Frameworks,
  entryPoints: EntryPoint[],
  guides: Guide[],
): Promise<Workflow> {
  const benches = mainBenches(survey, frameworks, entryPoints);
  const standard = standardCommands(survey, benches);
  const scene = { survey, benches, homes: await openHomes(survey, benches, standard) };
  const jobs = await readCiJobs(survey);
  const scripts = readGuides(guides, scene);
  const evidence: Evidence = {
    ...scene,
    sightings: [...seenInGuides(scripts, scene), ...seenInCi(jobs, scene)],
    effectsOf: createEffects(scene),
  };
  const commands = chooseCommands(gatherCandidates(standard, evidence), scene.homes);
  return {
    commands: withOtherTools(commands, jobs, scripts, survey),
    toolVersions: await findToolVersions(survey, benches, jobs),
    testServices: await findTestServices(jobs, scripts, evidence),
    generators: findGenerators(evidence),
    generatedFiles: await findGeneratedFiles(evidence),
  };
}
