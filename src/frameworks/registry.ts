import { memoize } from '../model/collections.js';
import type { Family } from '../model/families.js';
import { C } from './c/index.js';
import { CSHARP } from './csharp/index.js';
import { DART } from './dart/index.js';
import { ELIXIR } from './elixir/index.js';
import type { Descriptor, Framework } from './framework.js';
import { GO } from './go/index.js';
import { JVM } from './jvm/index.js';
import { PHP } from './php/index.js';
import { PYTHON } from './python/index.js';
import { RUBY } from './ruby/index.js';
import { RUST } from './rust/index.js';
import { SOLIDITY } from './solidity/index.js';
import { SWIFT } from './swift/index.js';
import { WEB } from './web/index.js';

export { ORMS } from './data/index.js';

const BY_FAMILY: Record<Family, Descriptor[]> = {
  web: WEB,
  python: PYTHON,
  go: GO,
  rust: RUST,
  jvm: JVM,
  csharp: CSHARP,
  ruby: RUBY,
  php: PHP,
  swift: SWIFT,
  c: C,
  solidity: SOLIDITY,
  dart: DART,
  elixir: ELIXIR,
};

export const FRAMEWORKS: readonly Framework[] = Object.entries(BY_FAMILY).flatMap(([family, descriptors]) =>
  descriptors.map((descriptor) => ({ ...descriptor, family })),
);

export const frameworksOf = memoize((wanted: Family) => FRAMEWORKS.filter(({ family }) => family === wanted));

export * from './libraries/index.js';
