// A name may be declared once for each platform, flavour or version of a build. A use means them all.
import type { ParsedFile } from '../../../model/source-file.js';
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

/** `android` for `src/androidUnitTest/`; nothing for code that all platforms share. */
const platformOf = ({ path }: ParsedFile) => /(?:^|\/)src\/(?!common)([a-z]+)[A-Z]\w*\//.exec(path)?.[1];

/** Code of one platform runs with that platform's declarations, or else with those of a set that does not rule it out. */
export function runningWith(user: ParsedFile, halves: Declaration[]): Declaration[] {
  const platform = platformOf(user);
  if (!platform || platform === 'non') return halves;
  const own = halves.filter(({ file }) => platformOf(file) === platform);
  return own.length > 0
    ? own
    : halves.filter(({ file }) => !file.path.toLowerCase().includes(`src/non${platform}`));
}
