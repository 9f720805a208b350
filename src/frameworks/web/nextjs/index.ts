import { scriptNames } from '../../../ecosystems/shared/survey.js';
import type { Descriptor } from '../../framework.js';

export const nextjs: Descriptor = {
  name: 'nextjs',
  kind: 'application',
  packages: ['next'],
  markers: scriptNames('next.config'),
  reads: 'Route handlers, API routes, `basePath`',
  readers: [() => import('./routes.js')],
  linkers: [() => import('./routes.js')],
};
