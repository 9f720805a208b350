// Gives each mount the file of its target; see track.ts for how targets are written.

import { indexOf } from '../../../languages/rust/resolve.js';
import type { MountFact } from '../../../model/facts.js';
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
  return ({ path, facts: { mounts } }) => mounts && { mounts: mounts.flatMap((mount) => place(mount, path)) };
};
