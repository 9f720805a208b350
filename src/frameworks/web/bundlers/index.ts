import { tool } from '../../framework.js';

export const bundlers = ['vite', 'webpack'].map((name) =>
  tool(name, {
    reads: 'Links to the files of `import.meta.glob`, `require.context` and an import of a template',
    readers: [() => import('./read.js')],
    linkers: [() => import('./link.js')],
  }),
);
