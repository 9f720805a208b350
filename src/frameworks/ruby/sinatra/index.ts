import type { Descriptor } from '../../framework.js';

export const sinatra: Descriptor = {
  name: 'sinatra',
  kind: 'application',
  packages: ['sinatra'],
  startsInScript: true,
  reads: 'Routes and namespaces',
  readers: [() => import('./routes.js')],
};
