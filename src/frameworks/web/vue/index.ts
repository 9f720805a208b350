import type { Descriptor } from '../../framework.js';

export const vue: Descriptor = {
  name: 'vue',
  kind: 'interface',
  packages: ['vue'],
  reads: 'Links to components that markup uses without an import, as in Nuxt',
  linkers: [() => import('./components.js')],
};
