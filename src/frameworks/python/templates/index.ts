import type { LoadLinker, LoadReader } from '../../framework.js';

export const templateReader: LoadReader = () => import('./read.js');
export const templateLinker: LoadLinker = () => import('./link.js');
