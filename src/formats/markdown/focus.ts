// The files around a task.
import { groupBy, rankBy, unique } from '../../model/collections.js';
import type { DnaOutput, Focus, ModuleNode } from '../../model/dna.js';
import { stemOf } from '../../model/paths.js';
import { isMaintained } from '../../model/source-file.js';

export interface Neighbourhood {
  imports: string[];
  users: string[];
  tests: string[];
  partners: string[];
  /** 2 for a file in focus, 1 for its neighbours. Empty when there is no focus. */
  closeness: Map<string, number>;
}

type Around = Omit<Neighbourhood, 'closeness'>;

function aroundOf(targets: Focus[], dna: DnaOutput, fileAt: Map<string, ModuleNode>): Around {
  const centre = new Set(targets.map(({ path }) => path));
  const stems = unique([...centre].map((path) => stemOf(path).toLowerCase()));
  const outside = (paths: string[]) =>
    unique(paths)
      .filter((path) => !centre.has(path))
      .flatMap((path) => fileAt.get(path) ?? []);
  const pathsOf = (files: ModuleNode[]) => files.map(({ path }) => path);
  const bySize = (files: ModuleNode[]) => rankBy(files, (file) => file.loc ?? 0);

  const { edges } = dna.dependencies;
  const importers = edges.filter(({ to }) => centre.has(to)).map(({ from }) => from);
  const users = [
    ...bySize(outside(targets.flatMap((target) => target.users))),
    ...bySize(outside(importers)),
  ];
  const partners = outside(
    dna.history.coChanges
      .filter(({ files }) => files.some((path) => centre.has(path)))
      .sort((a, b) => b.count - a.count)
      .flatMap(({ files }) => files),
  );
  const tests = unique([...users, ...partners].filter((file) => file.category === 'test'));
  const isNamesake = (file: ModuleNode) => stems.some((stem) => file.name.toLowerCase().includes(stem));
  return {
    imports: pathsOf(bySize(outside(edges.filter(({ from }) => centre.has(from)).map(({ to }) => to)))),
    users: pathsOf(unique(users).filter(isMaintained)),
    tests: pathsOf(tests.sort((a, b) => Number(isNamesake(b)) - Number(isNamesake(a)))),
    partners: pathsOf(partners.filter(isMaintained)),
  };
}

export function neighbourhoodOf(dna: DnaOutput, fileAt: Map<string, ModuleNode>): Neighbourhood {
  const { focus = [], task } = dna.settings;
  const centre = new Set(focus.map(({ path }) => path));
  // The files for a task are in order of likelihood, and so are their neighbours.
  const groups = groupBy(focus, ({ path }) => (task?.files.includes(path) ? path : ''));
  const each = Array.from(groups.values(), (targets) => aroundOf(targets, dna, fileAt));
  const joined = (list: keyof Around) =>
    unique(each.flatMap((own) => own[list])).filter((path) => !centre.has(path));
  const around = {
    imports: joined('imports'),
    users: joined('users'),
    tests: joined('tests'),
    partners: joined('partners'),
  };
  const closeness = new Map(
    Object.values(around).flatMap((paths) => paths.map((path): [string, number] => [path, 1])),
  );
  for (const path of centre) closeness.set(path, 2);
  return { ...around, closeness };
}
