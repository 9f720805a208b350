import type { Part } from '../../framework.js';

/** Expo shares them. */
export const platformFiles: Part = {
  reads: 'Links to the file of each platform, such as `Button.ios.tsx`',
  linkers: [() => import('./link.js')],
};
