import type { Descriptor } from '../../framework.js';
import { mountsByName } from '../../shared/loaders.js';
import { devTask } from '../dev-task.js';

export const ktor: Descriptor = {
  name: 'ktor',
  kind: 'application',
  packages: ['io.ktor:ktor-server*', 'io.ktor.plugin'],
  imports: ['io.ktor.server*'],
  commands: devTask({ gradle: { 'io.ktor.plugin': 'run' } }),
  reads: 'Routing blocks',
  readers: [() => import('./routes.js')],
  linkers: [mountsByName],
};
