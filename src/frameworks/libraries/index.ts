// What a project uses without being built on it. No library here is reported as a framework.
import type { Family } from '../../model/families.js';
import type { LoadReader } from '../framework.js';

export { kindOfServer, serviceOfLibrary } from './clients/index.js';
export { DRIVER_CHOICES } from './clients/servers.js';
export { ENV_TEMPLATES } from './environment/config-files.js';

const EVERYWHERE: LoadReader[] = [() => import('./environment/read.js')];

const BY_FAMILY: Record<Family, LoadReader[]> = {
  web: [() => import('./environment/web.js')],
  python: [() => import('./environment/python.js')],
  go: [() => import('./environment/go.js')],
  rust: [() => import('./environment/annotations.js')],
  jvm: [() => import('./environment/annotations.js')],
};

export const libraryReadersOf = (family: Family): LoadReader[] => [
  ...EVERYWHERE,
  ...(BY_FAMILY[family] ?? []),
];
