import type { Descriptor } from '../../framework.js';

export const sinatra: Descriptor = {
  name: 'sinatra',
  kind: 'application',
  packages: ['sinatra'],
  reads: 'Routes and namespaces',
  readers: [() => import('./routes.js')],
};
