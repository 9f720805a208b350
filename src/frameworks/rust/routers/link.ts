// Gives each mount the file of its target; see track.ts for how targets are written.

import { indexOf } from '../../../languages/rust/resolve.js';
import { lazy, memoize } from '../../../model/collections.js';
import type { MountFact } from '../../../model/facts.js';
import type { ParsedFile } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';

export const createLinker: CreateLinker = (project) => {
  const { modulesOf, names } = indexOf(project);
  function place(mount: MountFact, path: string): MountFact[] {
    const [scope = '', written] = mount.target?.split('=') ?? [];
    if (written === undefined) return [{ ...mount, file: path }];
    const from = modulesOf(path).own.get(scope);
    const { module, name, members = [] } = (from && names.ofPath(from, written)) ?? {};
    if (!module || !name) return [];
    const target = [module.scope, name, ...members].filter(Boolean).join('::');
    return [{ ...mount, file: module.path, target }];
  }
  const mountsOf = memoize(({ path, facts }: ParsedFile) =>
    facts.mounts?.flatMap((mount) => place(mount, path)),
  );
  const mounted = lazy(() => {
    const own = [...project.files.values()].filter(({ language }) => language === 'rust');
    return new Set(
      own.flatMap((file) => mountsOf(file) ?? []).map(({ file, target }) => `${file} ${target}`),
    );
  });
  return (file) => ({
    mounts: mountsOf(file),
    routes: file.facts.optionalRoutes?.filter(({ router }) => mounted().has(`${file.path} ${router}`)),
  });
};
