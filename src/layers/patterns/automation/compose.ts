// The servers that a Docker Compose file starts.
import type { ManifestSource } from '../../../ecosystems/shared/manifest.js';
import { entriesAt, stringAt } from '../../../model/loose.js';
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

export async function readCompose(source: string, { documents }: ManifestSource): Promise<ComposeService[]> {
  return entriesAt(await documents.yaml(source), 'services').flatMap(([key, entry]) => {
    const service = serviceOfImage(stringAt(entry, 'image') ?? '');
    return service ? [{ ...service, key, source }] : [];
  });
}
