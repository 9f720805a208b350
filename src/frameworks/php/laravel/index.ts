import type { Descriptor } from '../../framework.js';

export const laravel: Descriptor = {
  name: 'laravel',
  kind: 'application',
  packages: ['laravel/framework', 'laravel/lumen-framework'],
  markers: ['artisan'],
  implies: ['symfony'],
  mvc: true,
  reads: 'Routes, groups, resources; links to controllers',
  readers: [() => import('./routes.js')],
  linkers: [() => import('./link.js')],
};
