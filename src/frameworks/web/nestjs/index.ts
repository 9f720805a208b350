import type { Descriptor } from '../../framework.js';

export const nestjs: Descriptor = {
  name: 'nestjs',
  kind: 'application',
  packages: ['@nestjs/core', '@nestjs/common'],
  markers: ['nest-cli.json'],
  reads: 'Controllers, with global prefix, versions and module paths',
  readers: [() => import('./read.js')],
  linkers: [() => import('./link.js')],
};
