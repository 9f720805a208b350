// Which of the files in test folders are tests, and not their helpers or inputs.
import type { TestConventions } from '../../../ecosystems/ecosystem.js';
import { ecosystemsFor } from '../../../ecosystems/registry.js';
import type { Survey } from '../../../ecosystems/shared/survey.js';
import { groupBy, memoize } from '../../../model/collections.js';
import { type Family, familyOf } from '../../../model/families.js';
import { baseOf, dirOf, extensionOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';

const TEST_FOLDER =
  /^(?:__tests?\w*__|[Tt]ests?|[Ss]pecs?|e2e|cypress|.+(?:Tests?|Specs)|.*[-_.](?:tests?|e2e)|tests?[-_].+)$/;
const HELPER_FOLDER = /util|help|support|fixture|common|shared|lib|data|app|project|mock/i;
const HELPER_FILE = /\.h(pp)?$|(^|\/)(setup\w*|conftest|__init__)\.\w+$/;
const SUFFIX =
  /(?:[._-](?:e2e-spec|test-d|tests?|spec|unittest|gtest|cy|t)|Tests?|Specs?|Suite|Facts|IT)\.\w+$/;
/** It runs for as long as it is let, under a driver of its own. */
const FUZZER = /fuzz[^/]*\.(c|cc|cpp)$/;
const PREFIX = /^(?:test[-_]?|spec_|Test(?=[A-Z]))/;
/** Where this share of a folder's files are named as tests, the others are not tests. */
const LEAST_NAMED_SHARE = 0.25;
/** A folder of plainly named files that holds this share of a language's test code is a suite of its own. */
const LEAST_SUITE_SHARE = 0.25;

export interface Test {
  path: string;
  family: Family;
  /** The outermost test folder that holds it; none where it lies among the sources. */
  root?: string;
  /** Its name as a glob. */
  shape: string;
}

export const isTestFolder = (name: string): boolean => TEST_FOLDER.test(name);

const conventionsOf = memoize(
  (family: Family): TestConventions => ecosystemsFor(family).find(({ tests }) => tests)?.tests ?? {},
);

const anyFileLike = (path: string) => `*${extensionOf(path)}`;

/** `rootOf` finds the outermost test folder at or above a folder. */
function describeTest({ path, language }: SourceFile, rootOf: (folder: string) => string | undefined): Test {
  const name = baseOf(path);
  const family = familyOf(language);
  const { anyName, besideCode, wholeName } = conventionsOf(family);
  const suffix = anyName ? undefined : SUFFIX.exec(name)?.[0];
  const prefix = anyName ? '' : (PREFIX.exec(name)?.[0] ?? '');
  const shape = suffix ? `*${suffix}` : wholeName?.test(name) ? name : prefix + anyFileLike(name);
  return { path, family, root: besideCode && suffix ? undefined : rootOf(dirOf(path)), shape };
}

/** Those that are named as tests in the way that most are. */
function namedAmong(tests: Test[], { onlyNames, eitherAffix, besideCode }: TestConventions): Test[] {
  if (onlyNames) return tests.filter(({ path }) => onlyNames.test(path));
  const suffixed = tests.filter(({ path, shape }) => shape.startsWith('*') && shape !== anyFileLike(path));
  const prefixed = besideCode ? [] : tests.filter(({ shape }) => !shape.startsWith('*'));
  if (eitherAffix) return [...suffixed, ...prefixed];
  return prefixed.length > suffixed.length ? prefixed : suffixed;
}

/** `isBuilt`: the project has code in this family, so files with plain names may be more than the inputs of tests. */
function withoutHelpers(tests: Test[], conventions: TestConventions, isBuilt: boolean): Test[] {
  if (conventions.anyName)
    return isBuilt ? tests.filter((each) => each.root || each.shape !== anyFileLike(each.path)) : [];
  const named = new Set(namedAmong(tests, conventions));
  const areNamed = (own: Test[]) =>
    own.filter((each) => named.has(each)).length >= own.length * LEAST_NAMED_SHARE;
  const hasNaming = areNamed(tests);
  if (!hasNaming && !isBuilt) return [];
  if (conventions.onlyNames && named.size > 0) return [...named];
  return [...groupBy(tests, ({ root }) => root)].flatMap(([root, own]) => {
    const isSuite =
      isBuilt &&
      root !== undefined &&
      !areNamed(own) &&
      (!hasNaming || (own.length >= tests.length * LEAST_SUITE_SHARE && !HELPER_FOLDER.test(baseOf(root))));
    if (!isSuite) return own.filter((each) => named.has(each));
    return own
      .filter(({ path }) => !HELPER_FILE.test(path))
      .map((each) => ({ ...each, shape: anyFileLike(each.path) }));
  });
}

export function findTests({ files, production }: Survey): Test[] {
  const rootOf: (folder: string) => string | undefined = memoize((folder: string) =>
    folder === ''
      ? undefined
      : (rootOf(dirOf(folder)) ?? (isTestFolder(baseOf(folder)) ? folder : undefined)),
  );
  const built = new Set(production.map(({ language }) => familyOf(language)));
  const all = files
    .filter(({ category, path }) => category === 'test' && !FUZZER.test(path))
    .map((file) => describeTest(file, rootOf));
  return [...groupBy(all, ({ family }) => family)].flatMap(([family, own]) =>
    withoutHelpers(own, conventionsOf(family), built.has(family)),
  );
}
