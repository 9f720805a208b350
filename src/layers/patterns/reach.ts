// How much code something stands on. A thin package that starts the program matters as much as all that it pulls in.
import { linesOf, type Package, type Survey } from '../../ecosystems/shared/survey.js';
import { memoize, reachableFrom, sum } from '../../model/collections.js';

/** Production lines of a package and of those that it imports or lists, directly or not. */
export function packageReach({ packages, fileAt, packageOf }: Survey): (start: Package) => number {
  const byName = new Map(packages.map((each) => [each.name, each]));
  const linesIn = memoize((own: Package) => linesOf(own.production));
  const usedBy = memoize((own: Package) => {
    const used = new Set(
      own.dependencies.flatMap(({ name, scope }) => (scope === 'runtime' && byName.get(name)) || []),
    );
    for (const { links } of packages.length > 1 ? own.production : []) {
      for (const { to } of links) {
        const target = fileAt.get(to);
        const owner = target && packageOf(target);
        if (owner) used.add(owner);
      }
    }
    return used;
  });
  return memoize((start: Package) => sum(reachableFrom(start, usedBy), linesIn));
}
