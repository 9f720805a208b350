// The servers that must run before the tests can. A compose file alone does not show that: it may be for the application.
import { groupBy, unique } from '../../../model/collections.js';
import type { TestService } from '../../../model/dna.js';
import {
  areOfOneKind,
  type BackingService,
  serviceNamed,
  serviceOfImage,
} from '../automation/backing-services.js';
import type { CiJob } from '../automation/ci/job.js';
import {
  COMPOSE_FILE,
  type ComposeService,
  DEFAULT_COMPOSE_FILES,
  readCompose,
} from '../automation/compose.js';
import { readScript, type ShellLine } from '../automation/shell.js';
import { callsIn } from './calls.js';
import type { Evidence } from './candidates.js';

const FOR_TESTS = /^(?:(?:tests?|spec)\/[^/]+|(?:docker\/)?[^/]*[.-]test(?:s|ing)?\.ya?ml)$/;
const TEST_WORD = /(?:\b|_)(?:tests?|r?spec|unit)(?:\b|_)/i;
const MOST_TEST_FILES = 2;
/** Libraries with which tests start their own containers. */
const STARTS_CONTAINERS = /testcontainers|\/dockertest\b/i;

type TestingJob = Pick<CiJob, 'source' | 'services'>;
type Composed = () => Promise<ComposeService[]>;

async function startedBy({ words }: ShellLine, composed: Composed): Promise<BackingService[]> {
  const line = words.join(' ').replace(/^sudo /, '');
  const daemon = /^(?:systemctl (?:re)?start|brew services start) (\S+)|^service (\S+) (?:re)?start/.exec(
    line,
  );
  const name = daemon && serviceNamed(daemon[1] ?? daemon[2] ?? '');
  if (name) return [{ name }];
  if (line.startsWith('docker run '))
    return words
      .flatMap((word, at) =>
        /[=$]/.test(word) || words[at - 1] === '--name' ? [] : (serviceOfImage(word) ?? []),
      )
      .slice(0, 1);
  if (!/^docker[ -]compose up\b/.test(line)) return [];
  const keys = words.slice(words.indexOf('up') + 1).filter((word) => !word.startsWith('-'));
  return (await composed()).filter(({ key }) => keys.length === 0 || keys.includes(key));
}

/** The services of a job that runs tests; nothing for any other. */
async function servicesOfTests(
  job: CiJob,
  evidence: Evidence,
  composed: Composed,
): Promise<BackingService[] | undefined> {
  const steps = job.steps.map((step) => ({ ...step, lines: readScript(step.script, step.directory) }));
  const calls = steps.flatMap(({ lines }) => lines.flatMap((line) => callsIn(line, evidence)));
  const isTest = (call: (typeof calls)[number]) =>
    (call.kind === 'task' && TEST_WORD.test(call.name)) ||
    evidence.effectsOf(call).some(({ aim }) => aim === 'test');
  const sure = steps.flatMap(({ lines, isConditional }) =>
    isConditional ? [] : lines.filter((line) => !line.isConditional),
  );
  const services = [
    ...job.services,
    ...(await Promise.all(sure.map((line) => startedBy(line, composed)))).flat(),
  ];
  const isNamedSo = TEST_WORD.test(services.length > 0 ? `${job.source} ${job.name}` : job.name);
  return isNamedSo || calls.some(isTest) ? services : undefined;
}

async function ofTestComposeFiles({ survey }: Evidence): Promise<TestService[]> {
  const files = survey.tree.paths.filter(
    (path) => path.endsWith('ml') && COMPOSE_FILE.test(path) && FOR_TESTS.test(path),
  );
  const services = await Promise.all(
    files.slice(0, MOST_TEST_FILES).map((path) => readCompose(path, survey)),
  );
  return services.flat().map(({ key: _, ...service }) => ({ ...service, neededBy: 'some' }));
}

function ofLibraries({ benches }: Evidence): TestService[] {
  const user = benches
    .flatMap(({ members }) => members)
    .find(({ dependencies }) =>
      dependencies.some(({ name, scope }) => scope !== 'indirect' && STARTS_CONTAINERS.test(name)),
    );
  return user ? [{ name: 'docker', neededBy: 'some', source: user.path }] : [];
}

/** Servers of one kind that no job starts together are a choice. */
function ofJobs(jobs: TestingJob[]): TestService[] {
  const starts = ({ services }: TestingJob, name: string) => services.some((each) => each.name === name);
  const areRivals = (a: string, b: string) =>
    areOfOneKind(a, b) && !jobs.some((job) => starts(job, a) && starts(job, b));
  const choices: string[][] = [];
  for (const name of unique(jobs.flatMap(({ services }) => services.map((each) => each.name)))) {
    const choice = choices.find((others) => others.every((other) => areRivals(name, other)));
    if (choice) choice.push(name);
    else choices.push([name]);
  }
  return jobs.flatMap(({ source, services }) =>
    services.map(({ name, version }): TestService => {
      const choice = choices.find((each) => each.includes(name)) ?? [];
      const isAlways = jobs.every((job) => choice.some((each) => starts(job, each)));
      return {
        name,
        ...(version && { version }),
        neededBy: isAlways ? 'all' : 'some',
        ...(choice[0] !== name && { insteadOf: choice[0] }),
        source,
      };
    }),
  );
}

export async function findTestServices(jobs: CiJob[], evidence: Evidence): Promise<TestService[]> {
  const { survey } = evidence;
  const composed: Composed = async () =>
    (await Promise.all(DEFAULT_COMPOSE_FILES.map((path) => readCompose(path, survey)))).flat();
  const testing: TestingJob[] = [];
  for (const job of jobs) {
    const services = await servicesOfTests(job, evidence, composed);
    if (services) testing.push({ source: job.source, services });
  }
  const found = [...ofJobs(testing), ...(await ofTestComposeFiles(evidence)), ...ofLibraries(evidence)];
  const all = [...groupBy(found, ({ name }) => name).values()];
  const startable = all.length > 0 ? await composed() : [];
  return all.flatMap((same) =>
    same.slice(0, 1).map((service) => {
      const key = startable.find(({ name }) => name === service.name)?.key;
      return key && /^[\w.-]+$/.test(key) ? { ...service, composeService: key } : service;
    }),
  );
}
