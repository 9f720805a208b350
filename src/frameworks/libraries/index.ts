// What a project uses without being built on it. No library here is reported as a framework.
import type { Family } from '../../model/families.js';
import type { LoadReader } from '../framework.js';

export { kindOfServer, serviceOfLibrary } from './clients/index.js';
export { DRIVER_CHOICES } from './clients/servers.js';
export { COMMAND_FILES } from './commands/by-path.js';
export { ENV_TEMPLATES } from './environment/config-files.js';
export { LOADED_PATHS } from './loaded-paths.js';
export { SCHEMA_FORMATS } from './schema-files.js';

const annotations: LoadReader = () => import('./environment/annotations.js');
const classes: LoadReader = () => import('./commands/classes.js');
const graphql: LoadReader = () => import('./graphql/read.js');
const http: LoadReader = () => import('./http/read.js');

const BY_FAMILY: Record<Family, LoadReader[]> = {
  web: [() => import('./environment/web.js'), () => import('./commands/web.js'), graphql, http],
  python: [() => import('./environment/python.js'), () => import('./commands/python.js'), graphql, http],
  go: [() => import('./environment/go.js'), () => import('./commands/go.js'), http],
  rust: [annotations, () => import('./commands/rust.js'), http],
  jvm: [annotations, classes, graphql, http],
  ruby: [classes, graphql, http],
  php: [classes, http],
  csharp: [classes, http],
  swift: [classes],
  dart: [http],
  bash: [() => import('./environment/shell.js')],
};

export const libraryReadersOf = (family: Family): LoadReader[] => [
  () => import('./environment/read.js'),
  ...(BY_FAMILY[family] ?? []),
];
