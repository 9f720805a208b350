import type { Descriptor } from '../../framework.js';
import { mountsByName } from '../../shared/loaders.js';

export const ktor: Descriptor = {
  name: 'ktor',
  kind: 'application',
  packages: ['io.ktor:ktor-server*', 'io.ktor.plugin'],
  imports: ['io.ktor.server*'],
  reads: 'Routing blocks',
  readers: [() => import('./routes.js')],
  linkers: [mountsByName],
};
