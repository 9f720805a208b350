import type { Descriptor } from '../../framework.js';
import { routers } from '../routers/index.js';

export const fastify: Descriptor = {
  name: 'fastify',
  kind: 'application',
  packages: ['fastify'],
  ...routers,
  startsInScript: true,
  reads: 'Routes, plugins with prefixes, `@fastify/autoload`',
  linkers: [() => import('./autoload.js')],
  loads: /(^|\/)(plugins|routes)\//,
};
