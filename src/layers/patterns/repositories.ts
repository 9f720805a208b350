// Of repositories side by side: the packages that each offers, and which of the others it uses.
import type { Survey } from '../../ecosystems/shared/survey.js';
import { memoize, unique } from '../../model/collections.js';
import type { MemberRepository } from '../../model/dna.js';
import { dirOf, isWithin } from '../../model/paths.js';

export function describeRepositories({ tree, packages, production }: Survey): MemberRepository[] {
  const folders = tree.repositories ?? [];
  const holderOf = memoize((folder: string) => folders.find((each) => isWithin(folder, each)));
  const offering = new Map(
    packages.flatMap(({ ecosystem, name, directory }) =>
      name ? [[`${ecosystem} ${name}`, holderOf(directory)]] : [],
    ),
  );
  return folders.map((path) => {
    const own = packages.filter(({ directory }) => holderOf(directory) === path);
    const declared = own.flatMap(({ ecosystem, dependencies }) =>
      dependencies.map(({ name, scope }) =>
        scope === 'indirect' ? undefined : offering.get(`${ecosystem} ${name}`),
      ),
    );
    const imported = production
      .filter((file) => isWithin(file.path, path))
      .flatMap(({ links }) => links.map(({ to }) => holderOf(dirOf(to))));
    const uses = unique([...declared, ...imported]).flatMap((other) =>
      other && other !== path ? other : [],
    );
    return { path, packages: unique(own.flatMap(({ name }) => name ?? [])), uses: uses.sort() };
  });
}
