import type { ManifestSource } from '../../../../ecosystems/shared/manifest.js';
import { entriesAt, listAt, stringAt, valueAt } from '../../../../model/loose.js';
import { enter } from '../shell.js';
import { type CiJob, type CiStep, flatten, MOST, servicesOf } from './job.js';

const SOURCE = '.circleci/config.yml';

/** `seen` holds the config's own commands that were already put in their place. */
function stepsOf(owner: unknown, config: unknown, home: string | undefined, seen: Set<string>): CiStep[] {
  return flatten(valueAt(owner, 'steps')).flatMap((step) => {
    const script = stringAt(step, 'run') ?? stringAt(step, 'run', 'command');
    if (script) {
      const folder = stringAt(step, 'run', 'working_directory');
      // Parameters are written `<< name >>`, which a shell would take for the start of a here-document.
      return [
        {
          script: script.replace(/<< ?([\w.-]+) ?>>/g, '$$$1'),
          directory: folder ? enter(home, folder) : home,
        },
      ];
    }
    const name = stringAt(step) ?? entriesAt(step)[0]?.[0] ?? '';
    if (seen.has(name) || seen.size >= MOST.steps) return [];
    return stepsOf(valueAt(config, 'commands', name), config, home, seen.add(name));
  });
}

/** A job starts where the code is checked out, unless its checkout names a folder above. */
function homeOf(job: unknown): string | undefined {
  const top = listAt(job, 'steps')
    .map((step) => stringAt(step, 'checkout', 'path'))
    .find(Boolean);
  if (!top) return '';
  const folder = stringAt(job, 'working_directory') ?? '';
  return folder.startsWith(top) ? enter('', `.${folder.slice(top.length)}`) : undefined;
}

export async function readCircleCi({ documents }: ManifestSource): Promise<CiJob[]> {
  const config = await documents.yaml(SOURCE);
  return entriesAt(config, 'jobs')
    .slice(0, MOST.jobs)
    .map(([name, job]) => {
      const executor = stringAt(job, 'executor') ?? stringAt(job, 'executor', 'name');
      const images = listAt(executor ? valueAt(config, 'executors', executor) : job, 'docker');
      // The steps run in the first image.
      const services = servicesOf(images.slice(1));
      return { source: SOURCE, name, steps: stepsOf(job, config, homeOf(job), new Set()), services };
    });
}
