import type { Descriptor } from '../../framework.js';

export const sveltekit: Descriptor = {
  name: 'sveltekit',
  kind: 'application',
  packages: ['@sveltejs/kit'],
  markers: ['src/app.html'],
  rootFiles: ['src/routes/+layout.svelte'],
  reads: '`+server` files',
  linkers: [() => import('./routes.js')],
  loads: /\/\+[^/]+$|^src\/(params\/|(hooks|service-worker|instrumentation)\b)/,
};
