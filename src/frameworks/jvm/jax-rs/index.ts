// A standard that several frameworks follow.
import type { Part } from '../../framework.js';
import { inheritedRoutes } from '../../shared/loaders.js';

export const jaxRs: Part = {
  reads: 'JAX-RS resources',
  readers: [() => import('./routes.js')],
  linkers: [inheritedRoutes],
};
