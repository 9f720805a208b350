// Gives each mount the file of its target; see track.ts for how targets are written.

import type { Package } from '../../../languages/go/packages.js';
import { indexOf } from '../../../languages/go/resolve.js';
import { append, memoize } from '../../../model/collections.js';
import type { MountFact } from '../../../model/facts.js';
import type { ParsedFile } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';

/** Router → the files of a package that register routes or other routers on it. */
function routersIn({ files }: Package): Map<string | undefined, string[]> {
  const users = new Map<string | undefined, string[]>();
  for (const { path, facts } of files) {
    for (const router of new Set(
      [...(facts.routes ?? []), ...(facts.mounts ?? [])].map((each) => each.router),
    ))
      append(users, router, path);
  }
  return users;
}

export const createLinker: CreateLinker = (project) => {
  const { packages } = indexOf(project);
  const usersIn = memoize(routersIn);
  function place(mount: MountFact, file: ParsedFile): MountFact[] {
    const { target = '' } = mount;
    if (target.startsWith('.'))
      return (usersIn(packages.packageOf(file)).get(target) ?? []).map((path) => ({ ...mount, file: path }));
    if (!target.startsWith('=')) return [{ ...mount, file: file.path }];
    const [chain = '', slot] = target.slice(1).split('#');
    const { steps, complete } = packages.follow(file, chain);
    const callee = steps.at(-1);
    return complete && callee ? [{ ...mount, target: `${callee.name}#${slot}`, file: callee.file.path }] : [];
  }
  return (file) => file.facts.mounts && { mounts: file.facts.mounts.flatMap((mount) => place(mount, file)) };
};
