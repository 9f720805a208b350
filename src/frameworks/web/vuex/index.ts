import { tool } from '../../framework.js';

export const vuex = tool('vuex', {
  reads: 'Links from `dispatch`, `commit` and the `map…` helpers to the module of the store',
  readers: [() => import('./read.js')],
  linkers: [() => import('./link.js')],
});
