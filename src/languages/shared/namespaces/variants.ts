// A name may be declared once for each platform, flavour or version of a build. A use means them all.
import type { Declaration, QualifiedIndex } from '../qualified-names.js';
import { DISTANCE, type Dialect } from './dialect.js';
import { isType, type Match } from './lookup.js';

const SCALA_VARIANT = /(^|\/)((scala|src)-[^/]+|\.?(jvm|js|native)(-\w+)?)\/.*\.scala$/;
const SOURCE_SET = /(?<=^|\/)src\/[^/]+\//;

/** Where several are equally near: Scala's versions, and the same file in each of Android's flavours. */
export function variantsIn({ candidates }: Match): Declaration[] | undefined {
  const [first] = candidates;
  const inAnySet = ({ file }: Declaration) => file.path.replace(SOURCE_SET, '');
  const isVariant = (each: Declaration) =>
    each.namespace === first?.namespace &&
    (SCALA_VARIANT.test(each.file.path)
      ? !each.symbol.receiver
      : isType(each) && inAnySet(each) === inAnySet(first));
  return candidates.every(isVariant) ? [...candidates] : undefined;
}

/** For Kotlin's `expect`, each `actual` of its module; for an `actual`, its `expect`. */
export function otherHalvesOf(
  { file, symbol, namespace }: Declaration,
  index: QualifiedIndex,
  dialect: Dialect,
): Declaration[] {
  const { name, platform, receiver } = symbol;
  return (platform ? index.find(namespace, name) : []).filter(
    (other) =>
      other.symbol.platform !== undefined &&
      other.symbol.platform !== platform &&
      other.symbol.receiver === receiver &&
      dialect.distance(file.path, other.file.path) <= DISTANCE.otherVariant,
  );
}
