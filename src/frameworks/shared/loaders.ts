// The linkers that frameworks of several families share.
import type { LoadLinker } from '../framework.js';

export const inheritedRoutes: LoadLinker = () => import('./controllers.js');
export const mountsByName: LoadLinker = () => import('./mounts.js');
