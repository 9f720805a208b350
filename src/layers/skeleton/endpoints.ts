// Gives each route its full path, by following the routers that it is mounted through, across files.
import { joinRoute } from '../../frameworks/shared/routes.js';
import { append, unique } from '../../model/collections.js';
import type { ApiEntry } from '../../model/dna.js';
import type { MountFact } from '../../model/facts.js';
import type { SourceFile } from '../../model/source-file.js';
import type { Origins } from './origins.js';

/** Routers mounted in several places multiply; past this a route's other paths are left out. */
const MOST_PREFIXES = 16;
const EVERY_ROUTER = '*';

interface Mounting {
  /** The file in which the mount is written. */
  path: string;
  mount: MountFact;
}

const keyOf = (path: string, router = ''): string => `${path}\0${router}`;

/** A router that is served both bare and under a configured base path is listed bare. */
function withoutOptionalBase(prefixes: string[]): string[] {
  return prefixes.filter((each) => !each.startsWith('{') || !prefixes.includes(each.replace(/^\{.*?\}/, '')));
}

function routersOf(file: SourceFile): Set<string | undefined> {
  const { routes = [], mounts = [] } = file.facts;
  return new Set([...routes, ...(file.routes ?? []), ...mounts].map(({ router }) => router));
}

function targetOf(
  file: SourceFile,
  mount: MountFact,
  byPath: Map<string, SourceFile>,
  origins: Origins,
): string | undefined {
  const { target = '', specifier } = mount;
  if (mount.file !== undefined) return keyOf(mount.file, mount.target ?? EVERY_ROUTER);
  if (specifier !== undefined) {
    const link = file.links.find((each) => each.specifier === specifier);
    return link && keyOf(link.to, EVERY_ROUTER);
  }
  if (routersOf(file).has(target)) return keyOf(file.path, target);
  const [head = '', ...members] = target.split('.');
  // Where a use links to the declaring file directly, as `users.Routes` does in Go, only the last part is bound.
  let origin = origins.ofLocal(file.path, head) ?? origins.ofLocal(file.path, members.pop() ?? '');
  for (const member of members) {
    if (origin && !origin.symbol) origin = origins.ofExport(origin.path, member) ?? origin;
  }
  const owner = origin && byPath.get(origin.path);
  if (!owner) return undefined;
  const name = origin?.symbol?.name;
  if (name !== undefined && routersOf(owner).has(name)) return keyOf(owner.path, name);
  return owner === file ? undefined : keyOf(owner.path, EVERY_ROUTER);
}

export function findEndpoints(allFiles: readonly SourceFile[], origins: Origins): ApiEntry[] {
  const files = allFiles.filter((file) => file.category === 'production');
  const byPath = new Map(files.map((file) => [file.path, file]));
  const mountings = new Map<string, Mounting[]>();
  for (const file of files) {
    for (const mount of file.mounts ?? file.facts.mounts ?? []) {
      const target = targetOf(file, mount, byPath, origins);
      if (target !== undefined) append(mountings, target, { path: file.path, mount });
    }
  }

  const known = new Map<string, string[]>();
  function prefixesOf(path: string, router: string | undefined): string[] {
    const key = keyOf(path, router);
    const cached = known.get(key);
    if (cached) return cached;
    // Stands while this router is being worked out, so that routers mounted on each other end.
    known.set(key, ['']);
    const direct = mountings.get(key) ?? [];
    const isOwn = (mounting: Mounting) => mounting.path === path && mounting.mount.router === undefined;
    const own = direct.filter(isOwn).reduce((prefix, { mount }) => joinRoute(prefix, mount.prefix), '');
    const named = direct.filter((mounting) => !isOwn(mounting));
    const parents = named.length > 0 ? named : (mountings.get(keyOf(path, EVERY_ROUTER)) ?? []);
    const prefixes = parents.flatMap(({ path: from, mount }) =>
      prefixesOf(from, mount.router).map((outer) =>
        joinRoute(joinRoute(outer, mount.prefix), mount.replaces ? '' : own),
      ),
    );
    // A router may be made in one file and given its routes in another.
    const maker = direct.length === 0 && router ? origins.ofLocal(path, router) : undefined;
    const unmounted =
      maker?.symbol && maker.path !== path ? prefixesOf(maker.path, maker.symbol.name) : [own];
    const result =
      parents.length > 0 ? withoutOptionalBase(unique(prefixes)).slice(0, MOST_PREFIXES) : unmounted;
    known.set(key, result);
    return result;
  }

  const endpoints = new Map<string, ApiEntry>();
  for (const { path, facts, routes: placed } of files) {
    for (const { method, handler, router, path: local } of [...(facts.routes ?? []), ...(placed ?? [])]) {
      for (const prefix of prefixesOf(path, router)) {
        const joined = joinRoute(prefix, local);
        const route = /^[/{*]/.test(joined) ? joined : `/${joined}`;
        const signature = `${method} ${route}`;
        endpoints.set(keyOf(path, signature + handler), {
          path,
          symbol: handler,
          kind: 'endpoint',
          signature,
          httpMethod: method,
          route,
        });
      }
    }
  }
  return [...endpoints.values()];
}
