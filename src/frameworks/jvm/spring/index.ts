import type { Descriptor, Part } from '../../framework.js';
import { inheritedRoutes } from '../../shared/loaders.js';

export const mappings: Part = {
  reads: 'Request mappings, also inherited ones',
  readers: [() => import('./routes.js')],
  linkers: [inheritedRoutes],
};

export const spring: Descriptor = {
  name: 'spring',
  kind: 'application',
  packages: [
    'org.springframework:spring-webmvc',
    'org.springframework:spring-webflux',
    'org.springframework:spring-context',
  ],
  decoratorRoles: { RestController: 'controller' },
  ...mappings,
};
