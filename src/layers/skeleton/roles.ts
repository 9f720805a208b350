// A file's role, from the strongest sign that it gives: its name, its decorators, its folder, then its content.
import { FRAMEWORKS } from '../../frameworks/registry.js';
import type { FileCategory, FileRole } from '../../model/dna.js';
import { dirOf, stemOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';

type RoutedFile = Pick<SourceFile, 'path' | 'facts' | 'routes'>;

const WORDS: Partial<Record<FileRole, string[]>> = {
  controller: ['controller', 'controllers'],
  route: ['route', 'routes', 'routers', 'urls', 'endpoints'],
  handler: ['handler', 'handlers'],
  service: ['service', 'services'],
  usecase: ['usecase', 'usecases', 'use-cases', 'use_cases', 'interactor', 'interactors'],
  model: ['model', 'models'],
  entity: ['entity', 'entities'],
  schema: ['schema', 'schemas', 'dto', 'dtos', 'serializer', 'serializers'],
  repository: ['repository', 'repositories', 'repo', 'repos', 'crud'],
  dao: ['dao', 'daos'],
  middleware: ['middleware', 'middlewares', 'interceptor', 'interceptors'],
  util: ['util', 'utils', 'utilities'],
  helper: ['helper', 'helpers'],
  lib: ['lib'],
  config: ['config', 'configs', 'configuration', 'settings'],
  env: ['env'],
  migration: ['migrations', 'migrate'],
  type: ['types', 'typings'],
  interface: ['interface', 'interfaces'],
  component: ['component', 'components'],
  page: ['page', 'pages', 'screens'],
  layout: ['layout', 'layouts'],
};

const ROLE_OF_WORD = new Map(
  Object.entries(WORDS).flatMap(([role, words]) => words.map((word) => [word, role as FileRole] as const)),
);

const ROLE_OF_DECORATOR = new Map<string, FileRole>([
  ['Controller', 'controller'],
  ['Service', 'service'],
  ['Repository', 'repository'],
  ['Entity', 'entity'],
  ['Configuration', 'config'],
  ...FRAMEWORKS.flatMap(({ decoratorRoles = {} }) => Object.entries(decoratorRoles)),
]);

/** Further up, a folder's name tells of the package more than of the file. */
const FOLDERS_CONSULTED = 2;
const ENTRY_NAMES = /^(index|__init__|mod|app|server|cli|wsgi|asgi)$/;
const MARKUP = /\.([jt]sx|vue|svelte)$/;

function roleByName(stem: string): FileRole | undefined {
  if (/^(main|__main__|Main|Program)$/.test(stem)) return 'main';
  if (stem.endsWith('.d')) return 'type';
  if (/use[-_]?case$/i.test(stem)) return 'usecase';
  return ROLE_OF_WORD.get(/([A-Z]?[a-z]+|[A-Z]+)$/.exec(stem)?.[0].toLowerCase() ?? '');
}

function roleByFolder(path: string): FileRole | undefined {
  if (/(^|\/)(alembic\/versions|\w+_migrations)\//.test(path)) return 'migration';
  const folders = dirOf(path).toLowerCase().split('/').slice(-FOLDERS_CONSULTED).reverse();
  return folders.map((folder) => ROLE_OF_WORD.get(folder)).find((role) => role !== undefined);
}

function roleByContent({ path, facts, routes }: RoutedFile): FileRole {
  if (facts.hasMain) return 'main';
  if (ENTRY_NAMES.test(stemOf(path))) return 'entry';
  if (routes?.length || facts.routes?.length) return 'route';
  if (MARKUP.test(path)) return 'component';
  const kinds = new Set(facts.symbols.filter((symbol) => !symbol.parent).map((symbol) => symbol.kind));
  if (kinds.size === 1 && kinds.has('interface')) return 'interface';
  return kinds.has('type') && [...kinds].every((kind) => kind === 'type' || kind === 'interface')
    ? 'type'
    : 'unknown';
}

export function roleOf(file: RoutedFile, category: FileCategory): FileRole {
  if (category === 'test') return /[._]spec\.\w+$/.test(file.path) ? 'spec' : 'test';
  const decorated = file.facts.symbols
    .flatMap((symbol) => (symbol.kind === 'method' ? [] : (symbol.decorators ?? [])))
    .map((decorator) => ROLE_OF_DECORATOR.get(decorator))
    .find((role) => role !== undefined);
  return roleByName(stemOf(file.path)) ?? decorated ?? roleByFolder(file.path) ?? roleByContent(file);
}
