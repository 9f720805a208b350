import { tool } from '../../framework.js';

export const sqlalchemy = tool('sqlalchemy', {
  reads: 'Links to the models that a relationship names in a string',
  readers: [() => import('./relationships.js')],
  linkers: [() => import('./relationships.js')],
});
