import type { Package, Survey } from '../../ecosystems/shared/survey.js';
import { increment, sum, unique } from '../../model/collections.js';
import { baseOf } from '../../model/paths.js';

/** A root with less of the files than this holds what is left over from its members. */
const LEAST_ROOT_SHARE = 0.2;

/** As `@acme/store` is of `@acme/react-store` and `@acme/vue-store`. */
const isEnding = ({ name }: Package, peers: Package[]): boolean =>
  name !== undefined &&
  peers.filter((each) => each.name?.endsWith(`-${baseOf(name)}`)).length * 2 >= peers.length;

const MOSTLY = 2 / 3;

/** Among libraries, the one that is called the core and that several others build on. */
const isCore = ({ name = '', published }: Package, peers: Package[]): boolean =>
  published === true &&
  /[/_-]core$/.test(name) &&
  peers.filter((each) => each.published).length >= peers.length * MOSTLY &&
  peers.filter(({ dependencies }) => dependencies.some((each) => each.name === name)).length > 1;

/**
 * The package that a repository is known by: the one at its root or the only one, else the one that its root or its other
 * packages are named after, as `shop` among `@shop/cart` and `shop-admin`.
 */
export function flagshipOf({ packages, production }: Survey): Package | undefined {
  const withCode = packages.filter(({ production }) => production.length > 0);
  const [heaviest] = packages;
  if (
    heaviest?.directory === '' &&
    heaviest.production.length >= sum(withCode, (each) => each.production.length) * LEAST_ROOT_SHARE
  )
    return heaviest;
  if (withCode.length === 1 && (heaviest?.production.length ?? 0) * 2 > production.length) return withCode[0];
  const stems = new Map<string, number>();
  for (const name of unique(packages.map((each) => each.name)))
    increment(stems, /^@?([^/_.-]+)/.exec(name ?? '')?.[1] ?? '');
  // An application is not known by the library in another language that it stands on.
  const peers = withCode.filter(({ ecosystem }) => ecosystem === heaviest?.ecosystem);
  const isStem = ({ name }: Package) => name && (stems.get(name) ?? 0) > 1;
  return (
    peers.find(isStem) ??
    peers.find((each) => isEnding(each, peers)) ??
    peers.find((each) => isCore(each, peers))
  );
}
