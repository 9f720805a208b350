// GitLab CI, with the local files that it includes.
import type { ManifestSource } from '../../../../ecosystems/shared/manifest.js';
import { entriesAt, listAt, stringAt, stringsAt, valueAt } from '../../../../model/loose.js';
import { type CiJob, MOST, scriptOf, servicesOf } from './job.js';

const ROOT = '.gitlab-ci.yml';
const MOST_INCLUDES = 10;

export async function readGitLab({ tree, documents }: ManifestSource): Promise<CiJob[]> {
  const root = await documents.yaml(ROOT);
  const included = listAt(root, 'include')
    .map((entry) => (stringAt(entry) ?? stringAt(entry, 'local') ?? '').replace(/^\.?\//, ''))
    .filter(tree.has)
    .slice(0, MOST_INCLUDES);
  const entries = new Map<string, { source: string; job: unknown }>();
  for (const source of [...included, ROOT])
    for (const [name, job] of entriesAt(await documents.yaml(source))) entries.set(name, { source, job });

  /** A job's own value, else that of the last template that it extends. */
  const inherited = (job: unknown, key: string, depth = MOST.nesting): unknown =>
    valueAt(job, key) ??
    stringsAt(job, 'extends')
      .slice(depth > 0 ? -MOST.nesting : Number.POSITIVE_INFINITY)
      .map((name) => inherited(entries.get(name)?.job, key, depth - 1))
      .findLast((value) => value !== undefined);
  const setting = (job: unknown, key: string) =>
    inherited(job, key) ?? valueAt(root, 'default', key) ?? valueAt(root, key);

  return [...entries]
    .filter(([name]) => !name.startsWith('.'))
    .slice(0, MOST.jobs)
    .filter(([, { job }]) => inherited(job, 'script') && !inherited(job, 'environment'))
    .map(([name, { source, job }]) => ({
      source,
      name,
      steps: [
        {
          script: scriptOf([setting(job, 'before_script'), inherited(job, 'script')]),
          directory: '',
          isConditional: inherited(job, 'when') === 'manual',
          isPrivileged: inherited(job, 'secrets') !== undefined,
        },
      ],
      services: servicesOf(setting(job, 'services')),
    }));
}
