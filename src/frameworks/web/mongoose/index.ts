import { tool } from '../../framework.js';

export const mongoose = tool('mongoose', {
  reads: 'Links to the models that `ref` and `model()` name',
  readers: [() => import('./models.js')],
  linkers: [() => import('./models.js')],
});
