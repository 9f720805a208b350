// FastAPI, Flask and their like all register routes on an object, and a file often does not say whose it is.
import type { Part } from '../../framework.js';

export const routers: Part = {
  reads: 'Routes, included routers and blueprints',
  readers: [() => import('./routes.js')],
};
