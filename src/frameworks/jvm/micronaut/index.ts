import type { Descriptor } from '../../framework.js';
import { inheritedRoutes } from '../../shared/loaders.js';

export const micronaut: Descriptor = {
  name: 'micronaut',
  kind: 'application',
  packages: ['io.micronaut*'],
  reads: 'Controllers, also with the routes of their interfaces',
  readers: [() => import('./routes.js')],
  linkers: [inheritedRoutes],
};
