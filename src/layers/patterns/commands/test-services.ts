// The servers that must run before the tests can. A compose file alone does not show that: it may be for the application.
import type { Survey } from '../../../ecosystems/shared/survey.js';
import { groupBy, unique } from '../../../model/collections.js';
import type { TestService } from '../../../model/dna.js';
import { joinPath } from '../../../model/paths.js';
import {
  areOfOneKind,
  type BackingService,
  serviceNamed,
  serviceOfImage,
} from '../automation/backing-services.js';
import type { CiJob } from '../automation/ci/job.js';
import { COMPOSE_FILE, DEFAULT_COMPOSE_FILES, readCompose, withDependencies } from '../automation/compose.js';
import { readScript, type ShellLine } from '../automation/shell.js';
import { type Call, callsIn } from './calls.js';
import type { Evidence } from './candidates.js';
import type { GuideScript } from './sightings.js';

const FOR_TESTS = /^(?:(?:tests?|spec)\/[^/]+|(?:docker\/)?[^/]*[.-]test(?:s|ing)?\.ya?ml)$/;
const TEST_WORD = /(?:\b|_)(?:tests?|r?spec|unit)(?:\b|_)/i;
const MOST_TEST_FILES = 2;
/** Libraries with which tests start their own containers. */
const STARTS_CONTAINERS = /testcontainers|\/dockertest\b/i;

type TestingJob = Pick<CiJob, 'source' | 'services'>;

/** What `up` or `run` starts, from the files that the line names or else the usual ones. */
async function composedBy({ words, directory }: ShellLine, survey: Survey): Promise<BackingService[]> {
  const verb = words.findIndex((word) => word === 'up' || word === 'run');
  if (verb < 0 || directory === undefined) return [];
  const named = words.slice(0, verb).filter((_, at) => /^(-f|--file)$/.test(words[at - 1] ?? ''));
  const files = (named.length > 0 ? named : DEFAULT_COMPOSE_FILES)
    .map((name) => joinPath(directory, name))
    .filter(survey.tree.has);
  const given = words.slice(verb + 1).filter((word) => !word.startsWith('-'));
  const keys = words[verb] === 'run' ? given.slice(0, 1) : given;
  const started: BackingService[] = [];
  for (const file of files) {
    const wanted = (await Promise.all(keys.map((key) => withDependencies(key, file, survey)))).flat();
    started.push(
      ...(await readCompose(file, survey)).filter(({ key }) => keys.length === 0 || wanted.includes(key)),
    );
  }
  return started;
}

async function startedBy(shell: ShellLine, survey: Survey): Promise<BackingService[]> {
  const { words } = shell;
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
  return /^(?:docker|podman)[ -]compose /.test(line) ? composedBy(shell, survey) : [];
}

const isTest = (call: Call, { effectsOf }: Evidence): boolean =>
  (call.kind === 'task' && TEST_WORD.test(call.name)) || effectsOf(call).some(({ aim }) => aim === 'test');

/** A guide's block that starts a server and then runs tests, and a task for tests that starts one. */
async function ofGuidesAndTasks(guides: GuideScript[], evidence: Evidence): Promise<TestService[]> {
  const blocks = guides.filter(
    ({ lines }) =>
      lines.length > 1 &&
      lines.some((line) => callsIn(line, evidence).some((call) => isTest(call, evidence))),
  );
  const tasks = (evidence.homes.get('')?.lists ?? []).flatMap((list) =>
    [...list.tasks]
      .filter(([name]) => TEST_WORD.test(name))
      .map(([name, { needs = [] }]) => ({
        source: list.source,
        isWhole: name === 'test',
        lines: [...needs, name].flatMap((each) => readScript(list.tasks.get(each)?.script ?? '', '')),
      })),
  );
  const found: TestService[] = [];
  for (const { source, lines, isWhole } of [
    ...tasks,
    ...blocks.map((block) => ({ ...block, isWhole: false })),
  ])
    for (const line of lines.filter(({ isConditional }) => !isConditional))
      for (const { name, version } of await startedBy(line, evidence.survey))
        found.push({ name, ...(version && { version }), neededBy: isWhole ? 'all' : 'some', source });
  return found;
}

/** The services of a job that runs tests; nothing for any other. */
async function servicesOfTests(job: CiJob, evidence: Evidence): Promise<BackingService[] | undefined> {
  const steps = job.steps.map((step) => ({ ...step, lines: readScript(step.script, step.directory) }));
  const calls = steps.flatMap(({ lines }) => lines.flatMap((line) => callsIn(line, evidence)));
  const sure = steps.flatMap(({ lines, isConditional }) =>
    isConditional ? [] : lines.filter((line) => !line.isConditional),
  );
  const services = [
    ...job.services,
    ...(await Promise.all(sure.map((line) => startedBy(line, evidence.survey)))).flat(),
  ];
  const isNamedSo = TEST_WORD.test(services.length > 0 ? `${job.source} ${job.name}` : job.name);
  return isNamedSo || calls.some((call) => isTest(call, evidence)) ? services : undefined;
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

/** A job whose matrix names several of its servers starts them all, and uses one in each run. */
function eachRun({ source, matrix = [] }: CiJob, services: BackingService[]): TestingJob[] {
  const named = new Set(matrix.map(serviceNamed));
  const chosen = services.filter(({ name }) => named.has(name));
  const rivals = chosen.filter((a) => chosen.some((b) => a.name !== b.name && areOfOneKind(a.name, b.name)));
  if (rivals.length === 0) return [{ source, services }];
  return rivals.map((one) => ({
    source,
    services: services.filter((each) => each === one || !rivals.includes(each)),
  }));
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

export async function findTestServices(
  jobs: CiJob[],
  guides: GuideScript[],
  evidence: Evidence,
): Promise<TestService[]> {
  const { survey } = evidence;
  const composed = async () =>
    (await Promise.all(DEFAULT_COMPOSE_FILES.map((path) => readCompose(path, survey)))).flat();
  const testing: TestingJob[] = [];
  for (const job of jobs) {
    const services = await servicesOfTests(job, evidence);
    if (services) testing.push(...eachRun(job, services));
  }
  const found = [
    ...ofJobs(testing),
    ...(await ofTestComposeFiles(evidence)),
    ...(await ofGuidesAndTasks(guides, evidence)),
    ...ofLibraries(evidence),
  ];
  const all = [...groupBy(found, ({ name }) => name).values()];
  const startable = all.length > 0 ? await composed() : [];
  return all.flatMap((same) =>
    same.slice(0, 1).map((service) => {
      const key = startable.find(({ name }) => name === service.name)?.key;
      return key && /^[\w.-]+$/.test(key) ? { ...service, composeService: key } : service;
    }),
  );
}
