import type { Descriptor } from '../../framework.js';
import { inheritedRoutes } from '../../shared/loaders.js';
import { devTask } from '../dev-task.js';

export const micronaut: Descriptor = {
  name: 'micronaut',
  kind: 'application',
  packages: ['io.micronaut*'],
  commands: devTask({ maven: { micronaut: 'mn:run' } }),
  reads: 'Controllers, also with the routes of their interfaces',
  readers: [() => import('./routes.js')],
  linkers: [inheritedRoutes],
};
