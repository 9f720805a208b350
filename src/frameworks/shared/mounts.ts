// Mounts whose target is the bare name of a function, as in languages that share a namespace between files.

import { theOnly } from '../../languages/shared/name-index.js';
import { unique } from '../../model/collections.js';
import type { ParsedFile } from '../../model/source-file.js';
import type { CreateLinker } from '../framework.js';

const declares = ({ facts }: ParsedFile, target = '') =>
  [...(facts.routes ?? []), ...(facts.mounts ?? [])].some(({ router }) => router === target);

/** Points each mount at the function that it names, in this file or one that it uses. */
export const createLinker: CreateLinker =
  ({ files }, linksOf) =>
  (file) => {
    if (!file.facts.mounts) return undefined;
    const used = unique(linksOf(file).flatMap(({ to }) => files.get(to) ?? []));
    const mounts = file.facts.mounts.flatMap((mount) => {
      const home = declares(file, mount.target)
        ? file
        : theOnly(used.filter((each) => declares(each, mount.target)));
      return home ? [{ ...mount, file: home.path }] : [];
    });
    return { mounts };
  };
