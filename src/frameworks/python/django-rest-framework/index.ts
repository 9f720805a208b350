import type { Descriptor } from '../../framework.js';

export const djangoRestFramework: Descriptor = {
  name: 'django-rest-framework',
  kind: 'interface',
  packages: ['djangorestframework'],
  imports: ['rest_framework'],
  reads: 'View sets on routers, with inherited actions',
  readers: [() => import('./view-sets.js')],
  linkers: [() => import('./view-sets.js')],
};
