import type { Descriptor } from '../../framework.js';

export const rails: Descriptor = {
  name: 'rails',
  kind: 'application',
  packages: ['rails', 'railties'],
  markers: ['bin/rails'],
  mvc: true,
  entryFiles: /(^|\/)config\/application\.rb$/,
  reads: 'Routes files, resources, concerns, engines; links to controllers',
  readers: [() => import('./routes.js')],
  linkers: [() => import('./link.js')],
};
