import { tool } from '../../framework.js';

export const pytest = tool('pytest', {
  injectingDecorators: ['fixture'],
  reads: 'Links from a test to the fixtures that it asks for, in `conftest.py` and in plugins',
  readers: [() => import('./read.js')],
  linkers: [() => import('./link.js')],
});
