// The jobs that check a change, from whichever CI systems the repository uses.
import type { ManifestSource } from '../../../../ecosystems/shared/manifest.js';
import { readCircleCi } from './circleci.js';
import { readGitHub } from './github.js';
import { readGitLab } from './gitlab.js';
import { readJenkins } from './jenkins.js';
import type { CiJob } from './job.js';
import { readPipeline, readPipelines } from './pipelines.js';

const SHIPS = /releas|deploy|publish|upload/i;
/** Often left behind by a move to another system. */
const TRAVIS = '.travis.yml';

export async function readCiJobs(source: ManifestSource): Promise<CiJob[]> {
  const jobs: CiJob[] = [];
  for (const read of [readGitHub, readGitLab, readCircleCi, readPipelines])
    jobs.push(...(await read(source)));
  // Beside another system, Jenkins mostly ships what that has checked.
  if (jobs.length === 0) jobs.push(...readJenkins(source));
  if (jobs.length === 0 && source.tree.has(TRAVIS)) jobs.push(await readPipeline(TRAVIS, source));
  return jobs.filter(({ name }) => !SHIPS.test(name) || /test/i.test(name));
}
