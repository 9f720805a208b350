// The calls and attributes of Axum, Actix Web and Rocket have the same shapes.
import type { Part } from '../../framework.js';

export const routers: Part = {
  reads: 'Routes and nested routers, followed through functions',
  readers: [() => import('./routes.js')],
  linkers: [() => import('./link.js')],
};
