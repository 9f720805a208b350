// GitHub Actions, whose format Forgejo and Gitea share.
import type { ManifestSource } from '../../../../ecosystems/shared/manifest.js';
import { entriesAt, listAt, stringAt, stringsAt, valueAt } from '../../../../model/loose.js';
import { joinPath, stemOf } from '../../../../model/paths.js';
import { type BackingService, serviceNamed, serviceOfImage } from '../backing-services.js';
import { enter } from '../shell.js';
import { type CiJob, type CiStep, MOST } from './job.js';

const WORKFLOW = /^\.(?:github|forgejo|gitea)\/workflows\/[^/]+\.ya?ml$/;
/** The names of the workflows to read, the likeliest first. Any other is read unless it is a chore. */
const TELLING = [/^(ci|tests?|main|build)$/i, /test|spec|\bci\b/i, /lint|build|\bchecks?\b|\bpr\b/i];
const CHORE =
  /releas|deploy|publish|stale|label|codeql|docs|pages|docker|image|packages|packaging|binaries|issue|triage|lock|bench|nightly|scorecard|security|scan|mirror|depend|changelog|translat|crowdin|sponsor|fuzz|third.party|downstream|\bcd\b/i;
const MOST_WORKFLOWS = 10;
/** Told from the text, which costs far less than parsing it. */
const RUNS_FOR_CHANGES = /\b(?:pull_request|push|merge_group|workflow_call)\b/;
const HAS_STEPS = /\brun"?:|\buses"?: *["']?\.\//;
/** These are every workflow's, or only serve to report. */
const SECRET = /\bsecrets\.(?!GITHUB_TOKEN|CODECOV|COVERALLS)/;
const ALWAYS = /^(?:\$\{\{ ?)?(?:always\(\)|success\(\)|! ?cancelled\(\))(?: ?\}\})?$/;

async function workflowsToRead({ tree, documents }: ManifestSource): Promise<string[]> {
  const rank = (path: string) => {
    const name = stemOf(path).replaceAll('_', '-');
    const place = TELLING.findIndex((pattern) => pattern.test(name));
    return CHORE.test(name) && !/\btests?\b/i.test(name) ? -1 : place < 0 ? TELLING.length : place;
  };
  const paths = tree.paths.filter((path) => path[0] === '.' && WORKFLOW.test(path) && rank(path) >= 0);
  await tree.preload?.(paths);
  return paths
    .sort((a, b) => rank(a) - rank(b))
    .filter((path) => [RUNS_FOR_CHANGES, HAS_STEPS].every((sign) => sign.test(documents.text(path) ?? '')))
    .slice(0, MOST_WORKFLOWS);
}

/** Puts in the variables that the workflow sets to a short plain value. `scopes` go from the outermost in. */
function expand(text: string, scopes: unknown[]): string {
  return text
    .replace(/\$\{\{ ?github\.workspace ?\}\}|\$GITHUB_WORKSPACE\b/g, '.')
    .replace(/\$\{\{ ?env\.(\w+) ?\}\}/g, (whole, name: string) => {
      const value = scopes.map((scope) => valueAt(scope, 'env', name)).findLast((each) => each !== undefined);
      return value === null
        ? ''
        : typeof value === 'string' && /^[\w ./-]{0,80}$/.test(value)
          ? value
          : whole;
    });
}

const isConditional = (step: unknown): boolean =>
  valueAt(step, 'if') !== undefined && !ALWAYS.test(stringAt(step, 'if') ?? '');

/** The steps, with those of the repository's own composite actions in their place. */
async function unfold(steps: unknown[], source: ManifestSource, seen: Set<string>): Promise<unknown[]> {
  const all: unknown[] = [];
  for (const step of steps.slice(0, MOST.steps)) {
    const folder = stringAt(step, 'uses');
    if (!folder?.startsWith('./')) all.push(step);
    else if (!seen.has(folder) && !isConditional(step) && seen.size < MOST.steps) {
      const file = ['action.yml', 'action.yaml'].map((name) => joinPath(folder, name)).find(source.tree.has);
      const action = file && (await source.documents.yaml(file));
      all.push(...(await unfold(listAt(action, 'runs', 'steps'), source, seen.add(folder))));
    }
  }
  return all;
}

function readStep(step: unknown, outer: unknown[]): CiStep[] {
  const script = stringAt(step, 'run');
  const setting = (name: string) =>
    stringAt(step, name) ?? outer.map((scope) => stringAt(scope, 'defaults', 'run', name)).findLast(Boolean);
  if (!script || !/^(ba|z)?sh\b/.test(setting('shell') ?? 'sh')) return [];
  const scopes = [...outer, step];
  const settings = scopes.slice(1).flatMap((scope) => entriesAt(scope, 'env'));
  return [
    {
      script: expand(script, scopes),
      directory: enter('', expand(setting('working-directory') ?? '.', scopes)),
      isConditional: isConditional(step),
      isPrivileged: settings.some(([, value]) => typeof value === 'string' && SECRET.test(value)),
    },
  ];
}

function readServices(job: unknown, steps: unknown[]): BackingService[] {
  const named = (text: string) => [serviceNamed(text) ?? []].flat().map((name) => ({ name }));
  return [
    ...entriesAt(job, 'services').flatMap(([key, entry]) => {
      const image = stringAt(entry, 'image') ?? '';
      // An image that a condition chooses may be none at all.
      return image.includes('&&') ? [] : (serviceOfImage(image) ?? named(key));
    }),
    ...steps.flatMap((step) =>
      isConditional(step) ? [] : named(stringAt(step, 'uses')?.split('/')[1] ?? ''),
    ),
  ].slice(0, MOST.services);
}

function readTools(steps: unknown[]): CiJob['tools'] {
  return steps.flatMap((step): [string, unknown][] => {
    const tool = /\/setup-(\w+)@/.exec(stringAt(step, 'uses') ?? '')?.[1];
    return tool ? [[tool, valueAt(step, 'with', `${tool}-version`)]] : [];
  });
}

/** Its folders are not this repository's: another is checked out at the top, or this one further down. */
function checksOutElsewhere(step: unknown): boolean {
  const has = (key: string) => valueAt(step, 'with', key) !== undefined;
  const isOwn = !has('repository') || stringAt(step, 'with', 'repository')?.includes('${{');
  return /^actions\/checkout\b/.test(stringAt(step, 'uses') ?? '') && has('path') === Boolean(isOwn);
}

export async function readGitHub(source: ManifestSource): Promise<CiJob[]> {
  const jobs: CiJob[] = [];
  for (const path of await workflowsToRead(source)) {
    const workflow = await source.documents.yaml(path);
    for (const [name, job] of entriesAt(workflow, 'jobs').slice(0, MOST.jobs)) {
      const listed = listAt(job, 'steps');
      if (/^windows/.test(stringAt(job, 'runs-on') ?? '') || listed.some(checksOutElsewhere)) continue;
      const steps = await unfold(listed, source, new Set());
      jobs.push({
        source: path,
        name,
        steps: steps.flatMap((step) => readStep(step, [workflow, job])),
        services: readServices(job, steps),
        tools: readTools(steps),
        matrix: entriesAt(job, 'strategy', 'matrix').flatMap(([, values]) =>
          stringsAt(values).slice(0, MOST.services),
        ),
      });
    }
  }
  return jobs;
}
