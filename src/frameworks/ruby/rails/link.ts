// What a Rails routes file means beyond its own text.

import { memoize, unique } from '../../../model/collections.js';
import type { RouteFact } from '../../../model/facts.js';
import { ancestorsOf, joinPath } from '../../../model/paths.js';
import type { Link } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';

const DRAWN_FILE = /(^|\/)routes\//;
const isForm = ({ handler, path }: RouteFact) => /\/(new|edit)$/.test(path) && /#(new|edit)$/.test(handler);

export const createLinker: CreateLinker = ({ tree, documents, files }) => {
  const engines = new Map<string | undefined, string>();
  for (const { path, language, facts } of files.values()) {
    if (language === 'ruby')
      for (const { router } of facts.routes ?? []) if (router) engines.set(router, path);
  }
  const isOnlyApi = memoize((root: string) =>
    /^\s*config\.api_only\s*=\s*true/m.test(documents.text(joinPath(root, 'config/application.rb')) ?? ''),
  );

  return ({ path, facts: { routes = [], optionalRoutes = [], mounts } }) => {
    const isRouting = routes.length > 0 || path.endsWith('routes.rb') || DRAWN_FILE.test(path);
    if (!isRouting) return mounts && { mounts: [] };
    const root = ancestorsOf(path).find((folder) => tree.has(joinPath(folder, 'config/routes.rb'))) ?? '';
    // A file that is drawn into a namespace does not know the folder of its controllers.
    const isMain = path === joinPath(root, 'config/routes.rb');
    const controllers = [...routes, ...optionalRoutes].flatMap(({ handler, router }) => {
      const name = /^([\w/]+)#/.exec(handler)?.[1];
      if (!name || !(isMain || name.includes('/'))) return [];
      const engine = router
        ?.replace(/::Engine$/, '')
        .replaceAll('::', '/')
        .replace(/([a-z\d])([A-Z])/g, '$1_$2');
      const places = [engine?.toLowerCase() ?? '', ''].map((folder) =>
        joinPath(root, 'app/controllers', folder, `${name}_controller.rb`),
      );
      return places.find((place) => tree.has(place)) ?? [];
    });
    return {
      links: unique(controllers).map((to): Link => ({ to, kind: 'import', names: [], cycleSafe: true })),
      routes: optionalRoutes.filter((route) => !(isForm(route) && isOnlyApi(root))),
      mounts: mounts?.flatMap((mount) => {
        const file = engines.get(mount.target);
        return mount.specifier ? mount : file ? { ...mount, file } : [];
      }),
    };
  };
};
