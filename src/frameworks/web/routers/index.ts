// Express, Fastify, Hono and Koa all register routes by calling a router, and a file often does not say whose it is.
import type { Part } from '../../framework.js';

export const routers: Part = {
  reads: 'Routes and mounted routers',
  readers: [() => import('./read.js')],
};
