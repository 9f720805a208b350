import type { Package, Survey } from '../../ecosystems/shared/survey.js';
import { increment, sum, unique } from '../../model/collections.js';

/** A root with less of the files than this holds what is left over from its members. */
const LEAST_ROOT_SHARE = 0.2;

/**
 * The package that a repository is known by: the one at its root, else the one that its root or its other
 * packages are named after, as `shop` among `@shop/cart` and `shop-admin`.
 */
export function flagshipOf({ packages }: Survey): Package | undefined {
  const withCode = packages.filter(({ production }) => production.length > 0);
  const [heaviest] = packages;
  if (
    heaviest?.directory === '' &&
    heaviest.production.length >= sum(withCode, (each) => each.production.length) * LEAST_ROOT_SHARE
  )
    return heaviest;
  const stems = new Map<string, number>();
  for (const name of unique(packages.map((each) => each.name)))
    increment(stems, /^@?([^/_.-]+)/.exec(name ?? '')?.[1] ?? '');
  // An application is not known by the library in another language that it stands on.
  return withCode.find(
    ({ name, ecosystem }) => ecosystem === heaviest?.ecosystem && name && (stems.get(name) ?? 0) > 1,
  );
}
