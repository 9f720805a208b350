import type { Survey } from '../../../ecosystems/shared/survey.js';
import { compareText, groupBy, unique } from '../../../model/collections.js';
import type { ConventionEvidence, TestLocation } from '../../../model/dna.js';
import { ancestorsOf, baseOf, commonFolder, dirOf, extensionOf, joinPath } from '../../../model/paths.js';
import { tally, type Vote } from './tally.js';
import { findTests, isTestFolder, type Test } from './test-files.js';

/** Folders that sort tests by kind, and mirror nothing. */
const KIND_FOLDER = /^(unit|integration|functional|feature|acceptance|e2e|system)$/i;
/** A place with a smaller share of the tests is not where a new one goes. */
const LEAST_SHARE = 0.05;
/** With this share in one place the rest are strays, which would widen a glob until it says nothing. */
const HOME_SHARE = { apart: 0.85, beside: 0.97 };
const MOST_LOCATIONS = 8;

/** One glob for several folders of the same name, with a star where they differ. */
function mergeFolders(folders: string[]): string {
  const split = folders.map((folder) => folder.split('/'));
  const [first = []] = split;
  if (split.every((parts) => parts.length === first.length))
    return first.map((part, at) => (split.every((parts) => parts[at] === part) ? part : '*')).join('/');
  const tail = first.slice(-2).join('/');
  return joinPath(
    commonFolder(folders),
    '**',
    folders.every((folder) => `/${folder}`.endsWith(`/${tail}`)) ? tail : baseOf(tail),
  );
}

function locationOf(all: Test[]): TestLocation {
  const homes = groupBy(all, ({ path, root }) => root ?? (path.includes('/') ? path.split('/')[0] : ''));
  const tests =
    [...homes.values()].find(
      (own) => own.length >= all.length * (all[0]?.root === undefined ? HOME_SHARE.beside : HOME_SHARE.apart),
    ) ?? all;
  const roots = unique(tests.flatMap(({ root }) => root ?? []));
  const folder =
    roots.length > 1 ? mergeFolders(roots) : (roots[0] ?? commonFolder(tests.map(({ path }) => path)));
  const isNested = tests.some(({ path, root }) => dirOf(path) !== (root ?? folder));
  return { pattern: joinPath(folder, isNested ? '**' : '', tests[0]?.shape ?? ''), files: tests.length };
}

export function testLayout(survey: Survey): { habit?: ConventionEvidence; locations: TestLocation[] } {
  const { production } = survey;
  const tests = findTests(survey);
  const inline = production.filter(({ facts }) => facts.hasInlineTests).map(({ path }) => path);
  const codeFolders = new Set(production.filter(({ facts }) => facts.loc > 0).map(({ path }) => dirOf(path)));
  const folderNames = new Set(
    [...codeFolders]
      .flatMap((folder) => [folder, ...ancestorsOf(folder)])
      .map((folder) => baseOf(folder).toLowerCase()),
  );
  const placementOf = ({ path, root }: Test): string => {
    const isBeside =
      root === undefined
        ? codeFolders.has(dirOf(path))
        : baseOf(root).startsWith('__') &&
          codeFolders.has(dirOf(root)) &&
          !codeFolders.has(joinPath(dirOf(root), 'src'));
    if (isBeside) return 'co-located';
    const below = dirOf(path)
      .slice(root === undefined ? 0 : root.length + 1)
      .split('/')
      .filter((name) => name && !KIND_FOLDER.test(name) && !isTestFolder(name));
    if (below.length === 0) return 'flat';
    return below.some((name) => folderNames.has(name.toLowerCase())) ? 'mirror-directory' : 'mixed';
  };
  const votes = [
    ...tests.map((test): Vote => [placementOf(test), test.path]),
    ...inline.map((path): Vote => ['co-located', path]),
  ];

  const groups = groupBy(tests, ({ root, shape }) => `${root === undefined ? '' : baseOf(root)}/${shape}`);
  const locations = [
    ...Array.from(groups.values(), locationOf),
    ...(inline.length > 0
      ? [
          {
            pattern: joinPath(commonFolder(inline), `**/*${extensionOf(inline[0] ?? '')}`),
            files: inline.length,
            inline: true,
          },
        ]
      : []),
  ]
    .filter((location) => location.files >= votes.length * LEAST_SHARE)
    .sort((a, b) => b.files - a.files || compareText(a.pattern, b.pattern));
  return { habit: tally('testPattern', votes), locations: locations.slice(0, MOST_LOCATIONS) };
}
