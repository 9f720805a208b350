// The calls of these routers, and those of net/http, have the same shapes.
import type { Part } from '../../framework.js';

export const routers: Part = {
  reads: 'Routes and groups, followed through functions and fields; also those of `net/http`',
  readers: [() => import('./routes.js')],
  linkers: [() => import('./link.js')],
};
