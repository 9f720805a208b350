// What one file says about a NestJS application.

import type { RouteFact } from '../../../model/facts.js';
import { ownFacts } from '../../shared/own-facts.js';

export interface NestFacts {
  /** `router` is the controller, and `path` starts with its prefix. An empty version is the neutral one. */
  routes: (RouteFact & { versions?: string[] })[];
  controllers: [controller: string, module: string][];
  modulePaths: [module: string, path: string][];
  /** It creates an application. */
  starts?: boolean;
  prefix?: { path: string; excluded: string[] };
  /** Only where the version is part of the URL. */
  versioning?: { marker: string; defaults: string[] };
}

export const NEST = ownFacts<NestFacts>('nestjs');
