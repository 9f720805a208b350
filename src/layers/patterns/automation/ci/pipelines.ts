// The CI systems whose file is a tree with scripts at its leaves. Each file is read as one job.
import type { ManifestSource } from '../../../../ecosystems/shared/manifest.js';
import { reachableFrom } from '../../../../model/collections.js';
import { entriesAt, isRecord, listAt, stringAt, valueAt } from '../../../../model/loose.js';
import { enter } from '../shell.js';
import { type CiJob, MOST, scriptOf, servicesOf } from './job.js';

const FILES = [
  ...['azure-pipelines', '.azure-pipelines', 'bitbucket-pipelines', '.woodpecker', '.drone'],
  ...['.woodpecker/test', '.woodpecker/ci', '.buildkite/pipeline'],
].flatMap((stem) => [`${stem}.yml`, `${stem}.yaml`]);
const SCRIPT_KEYS = ['script', 'bash', 'commands', 'command'];

/** Lists and maps only, each once however many aliases lead to it. */
const childrenOf = (node: unknown): unknown[] =>
  (Array.isArray(node)
    ? node
    : entriesAt(node).flatMap(([key, value]) => (key === 'services' ? [] : [value]))
  ).filter((child) => typeof child === 'object');

export async function readPipeline(source: string, { documents }: ManifestSource): Promise<CiJob> {
  const document = await documents.yaml(source);
  const steps = [...reachableFrom(document, childrenOf)]
    .filter((node) => SCRIPT_KEYS.some((key) => valueAt(node, key)) && !valueAt(node, 'deployment'))
    .slice(0, MOST.steps)
    .map((node) => ({
      script: scriptOf(SCRIPT_KEYS.map((key) => valueAt(node, key))),
      directory: enter('', stringAt(node, 'workingDirectory') ?? '.'),
      isConditional: valueAt(node, 'condition') !== undefined,
      isPrivileged:
        valueAt(node, 'secrets') !== undefined ||
        entriesAt(node, 'environment').some(([, value]) => valueAt(value, 'from_secret')),
    }));
  const listed = valueAt(document, 'services') ?? valueAt(document, 'definitions', 'services');
  // Azure names a container that it has declared, and Travis has add-ons beside its services.
  const declared = (entry: unknown) =>
    listAt(document, 'resources', 'containers').find((each) => valueAt(each, 'container') === entry) ?? entry;
  const addOns = entriesAt(document, 'addons').map(([name, version]) => `${name}:${stringAt(version) ?? ''}`);
  const services = servicesOf([
    ...addOns,
    ...(isRecord(listed) ? Object.values(listed) : listAt(listed)).slice(0, MOST.services).map(declared),
  ]);
  return { source, name: '', steps, services };
}

export const readPipelines = (source: ManifestSource): Promise<CiJob[]> =>
  Promise.all(FILES.filter(source.tree.has).map((path) => readPipeline(path, source)));
