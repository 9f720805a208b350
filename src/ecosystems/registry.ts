import { createBuiltInIgnores } from '../host/built-in-ignores.js';
import type { Family } from '../model/families.js';
import type { Manifest } from '../model/manifest.js';
import { autotools } from './autotools/index.js';
import { bats } from './bats/index.js';
import { cargo } from './cargo/index.js';
import { cmake } from './cmake/index.js';
import { composer } from './composer/index.js';
import { deno } from './deno/index.js';
import { dotnet } from './dotnet/index.js';
import type { Ecosystem } from './ecosystem.js';
import { foundry } from './foundry/index.js';
import { go } from './go/index.js';
import { gradle } from './gradle/index.js';
import { luarocks } from './luarocks/index.js';
import { maven } from './maven/index.js';
import { meson } from './meson/index.js';
import { mill } from './mill/index.js';
import { mix } from './mix/index.js';
import { npm } from './npm/index.js';
import { pub } from './pub/index.js';
import { python } from './python/index.js';
import { ruby } from './ruby/index.js';
import { sbt } from './sbt/index.js';
import type { Package, Survey } from './shared/survey.js';
import { swift } from './swift/index.js';
import { xcode } from './xcode/index.js';
import { zig } from './zig/index.js';

/** Where two have a manifest in one folder and build the same language, the earlier owns the files. */
export const ECOSYSTEMS: readonly Ecosystem[] = [
  npm,
  deno,
  python,
  go,
  cargo,
  maven,
  gradle,
  sbt,
  mill,
  dotnet,
  ruby,
  composer,
  swift,
  cmake,
  meson,
  foundry,
  pub,
  mix,
  luarocks,
  zig,
  bats,
  autotools,
  xcode,
];

const BY_ID = new Map(ECOSYSTEMS.map((each) => [each.id, each]));

export const ecosystemOf = ({ ecosystem }: Manifest): Ecosystem => BY_ID.get(ecosystem) as Ecosystem;

export const ecosystemsFor = (family: Family): Ecosystem[] =>
  ECOSYSTEMS.filter(({ families }) => families.includes(family));

export const isLibrary = (own: Package, survey: Survey): boolean =>
  ecosystemOf(own).isLibrary?.(own, survey) ?? false;

export const BUILT_IN_IGNORES = createBuiltInIgnores(ECOSYSTEMS.flatMap(({ folders }) => folders ?? []));
