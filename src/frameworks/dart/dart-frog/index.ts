import type { Descriptor } from '../../framework.js';

export const dartFrog: Descriptor = {
  name: 'dart-frog',
  kind: 'application',
  packages: ['dart_frog'],
  loads: /^(routes\/|main\.dart$)/,
  reads: 'Routes by their place under `routes/`',
  linkers: [() => import('./routes.js')],
};
