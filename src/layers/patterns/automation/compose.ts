// The servers that a Docker Compose file starts.
import type { ManifestSource } from '../../../ecosystems/shared/manifest.js';
import { reachableFrom } from '../../../model/collections.js';
import { entriesAt, isRecord, stringAt, stringsAt, valueAt } from '../../../model/loose.js';
import { type BackingService, serviceOfImage } from './backing-services.js';

export interface ComposeService extends BackingService {
  /** What the file calls it. */
  key: string;
  source: string;
}

/** The files that `docker compose` reads when it is given none. */
export const DEFAULT_COMPOSE_FILES = ['compose', 'docker-compose'].flatMap((stem) =>
  ['yaml', 'yml', 'override.yaml', 'override.yml'].map((rest) => `${stem}.${rest}`),
);

export const COMPOSE_FILE = /(?:^|\/)(?:docker-)?compose(?:[.-][\w.-]+)?\.ya?ml$/;

/** The service, and those that are started for it. */
export async function withDependencies(
  key: string,
  source: string,
  { documents }: ManifestSource,
): Promise<string[]> {
  const document = await documents.yaml(source);
  const needs = (each: string): string[] => {
    const listed = valueAt(document, 'services', each, 'depends_on');
    return isRecord(listed) ? Object.keys(listed) : stringsAt(listed);
  };
  return [key, ...reachableFrom(key, needs)];
}

export async function readCompose(source: string, { documents }: ManifestSource): Promise<ComposeService[]> {
  return entriesAt(await documents.yaml(source), 'services').flatMap(([key, entry]) => {
    const service = serviceOfImage(stringAt(entry, 'image') ?? '');
    return service ? [{ ...service, key, source }] : [];
  });
}
