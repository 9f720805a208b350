// Joins requests to the project's own endpoints. Such a call is no import: it makes no edge and closes no cycle.
import { squash } from '../../../languages/shared/inflect.js';
import { theOnly } from '../../../languages/shared/name-index.js';
import { groupBy, lazy, memoize, unique } from '../../../model/collections.js';
import type { ApiEntry, HttpCall } from '../../../model/dna.js';
import { familyOf } from '../../../model/families.js';
import type { Manifest } from '../../../model/manifest.js';
import { ancestorsOf, commonFolder, stemOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';
import type { RequestFact } from '../../../model/system-facts.js';
import type { Origins } from '../origins.js';
import { createRouteMatcher } from './route-match.js';

const CALLERS = new Set(['production', 'generated', 'test', 'tooling']);
/** A handler and the query behind it often have one name. */
const TAKES_REQUESTS = /\bapi\b|handler|controller|\bviews?\b/i;

/** A table of routes names its handlers as `users.list`, `Users@list`, `users#list` or `auth(list)`. */
function handlerFile(
  routes: SourceFile,
  handler: string,
  fileAt: ReadonlyMap<string, SourceFile>,
  origins: Origins,
): string {
  const words = handler.match(/[\w$]+/g) ?? [];
  const [name, owner = ''] = words.toReversed();
  const isOwner = (text = '') =>
    squash(text).replace(/controller$/, '') === squash(owner).replace(/controller$/, '');
  const declares = ({ facts }: SourceFile) => facts.symbols.some((symbol) => symbol.name === name);
  const owns = ({ path, facts }: SourceFile) =>
    isOwner(stemOf(path).replace(/\.\w+$/, '')) ||
    facts.symbols.some((each) => each.name === name && isOwner(each.parent));
  if (handler.startsWith('(') || (declares(routes) && (owner === '' || owns(routes)))) return routes.path;
  const linked = unique(
    routes.links.flatMap(({ to }) => fileAt.get(origins.ofExport(to, name ?? '')?.path ?? to) ?? []),
  );
  const declaring = linked.filter(declares);
  const owning = owner === '' ? [] : linked.filter(owns);
  const inFolder = owning.filter(({ path }) =>
    words.slice(0, -2).every((word) => squash(path).includes(squash(word))),
  );
  const [shallowest] = inFolder.sort((a, b) => a.path.length - b.path.length);
  const found =
    theOnly(declaring) ??
    theOnly(declaring.filter(({ path }) => TAKES_REQUESTS.test(path))) ??
    (handler.includes('#') ? shallowest : theOnly(owning));
  return (theOnly(inFolder) ?? found ?? routes).path;
}

/** Of several servers with the same route, the one nearest to the caller, if there is one. */
function nearest(endpoints: ApiEntry[], from: string): ApiEntry[] {
  const closeness = ({ path }: ApiEntry) => commonFolder([path, from]).length;
  const best = Math.max(...endpoints.map(closeness));
  const byFile = groupBy(
    endpoints.filter((each) => closeness(each) === best),
    ({ path }) => path,
  );
  return theOnly([...byFile.values()]) ?? [];
}

export function findHttpCalls(
  files: readonly SourceFile[],
  apiSurface: readonly ApiEntry[],
  manifests: readonly Manifest[],
  origins: Origins,
): HttpCall[] {
  const callers = files.filter(({ facts, category }) => facts.requests && CALLERS.has(category));
  const endpoints = callers.length > 0 ? apiSurface.filter(({ kind }) => kind === 'endpoint') : [];
  if (endpoints.length === 0) return [];
  const match = createRouteMatcher(endpoints);
  const fileAt = new Map(files.map((file) => [file.path, file]));
  const folders = lazy(() => new Set(manifests.map(({ directory }) => directory)));
  const packageOf = memoize((path: string) => ancestorsOf(path).find((folder) => folders().has(folder)));
  const homeOf = memoize((endpoint: ApiEntry) => {
    const routes = fileAt.get(endpoint.path);
    return routes ? handlerFile(routes, endpoint.symbol, fileAt, origins) : endpoint.path;
  });

  /** A server seldom calls itself: its own `/users` is another site's. A page beside it does, and so does a test. */
  function isPlausible(
    caller: SourceFile,
    { path, isLocal }: RequestFact,
    { path: server, route = '' }: ApiEntry,
  ): boolean {
    const family = familyOf(caller.language);
    const isApart =
      family !== familyOf(fileAt.get(server)?.language ?? '') || packageOf(caller.path) !== packageOf(server);
    if (isApart || isLocal || caller.category === 'test' || caller.category === 'tooling') return true;
    return family === 'web'
      ? !path.startsWith('{') || route.startsWith('/api/')
      : path.includes(route) && route.startsWith('/api/');
  }

  return callers.flatMap((caller) =>
    (caller.facts.requests ?? []).flatMap((request) => {
      // `api.get('/users', list)` declares a route as well as it makes a request.
      if (caller.facts.routes?.some(({ path }) => path === request.path) && caller.category !== 'test')
        return [];
      const fitting = match(request).filter(
        (each) => each.path !== caller.path && isPlausible(caller, request, each),
      );
      return nearest(fitting, caller.path).map((endpoint): HttpCall => {
        const to = homeOf(endpoint);
        const { signature, symbol: handler, path } = endpoint;
        return {
          from: caller.path,
          line: request.line,
          endpoint: signature,
          handler,
          to,
          ...(to !== path && { declaredIn: path }),
        };
      });
    }),
  );
}
