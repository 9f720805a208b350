// What goes with a file that was found: its test, and the files that usually change with it.
import { increment, lazy, mostFirst } from '../../model/collections.js';
import { dirOf } from '../../model/paths.js';
import type { Result, Search } from '../../search/index.js';
import { isSweep } from '../../search/past.js';
import { subjectOf } from '../../search/subjects.js';

/** Twice can be chance, and below this share a change to one file is no reason to open the other. */
const COMPANION = { commits: 3, share: 0.3, most: 3 };
/** What makes a test this file's, beside 1 for the test that matches the text best. */
const TEST_WEIGHT = { namesake: 2, imports: 1, sharedCommits: 3, sharedFolders: 0.5 };
/** Most runners take only files that say so in their name; the others in a folder of tests are helpers. */
const HELPER = /(^|\/)(conftest|__init__|setup|(test_?)?(helpers?|utils?))\.\w+$/i;

export function createAround({ field: { documents }, past, words }: Search) {
  const tests = lazy(() =>
    documents.flatMap(({ path, kind, source }, at) =>
      kind === 'test' && !HELPER.test(path)
        ? [{ path, at, subject: subjectOf(path), links: source?.links ?? [] }]
        : [],
    ),
  );

  /** For each document that often changed with it, the share of its commits. */
  function sharesOf(at: number): Map<number, number> {
    const own = past.filter((commit) => !isSweep(commit) && commit.documents.includes(at));
    const counts = new Map<number, number>();
    for (const commit of own)
      for (const other of commit.documents) if (other !== at) increment(counts, other);
    return new Map(
      [...counts].flatMap(([other, count]) =>
        count < COMPANION.commits ? [] : [[other, count / own.length]],
      ),
    );
  }

  function testOf(path: string, shares: Map<number, number>): string | undefined {
    const [subject, folders] = [subjectOf(path), dirOf(path).split('/')];
    const isOnlyOfItsName = lazy(
      () =>
        !documents.some(
          (each) => each.kind === 'code' && each.path !== path && subjectOf(each.path) === subject,
        ),
    );
    const scored = tests().flatMap((test): [string, number][] => {
      const share = shares.get(test.at) ?? 0;
      const imports = test.links.some(({ to }) => to === path);
      const isNamesake = test.subject === subject;
      if (!imports && !isNamesake && share < COMPANION.share) return [];
      const near =
        folders.filter((folder) => dirOf(test.path).split('/').includes(folder)).length / folders.length;
      // A namesake from another corner of the project tests another file.
      if (!imports && share === 0 && near < 0.5 && !isOnlyOfItsName()) return [];
      const ties =
        TEST_WEIGHT.namesake * Number(isNamesake) +
        TEST_WEIGHT.imports * Number(imports) +
        TEST_WEIGHT.sharedCommits * share +
        TEST_WEIGHT.sharedFolders * near;
      return [[test.path, ties + (words[test.at] ?? 0)]];
    });
    return mostFirst(scored)[0]?.[0];
  }

  return ({ at, document }: Result): { test?: string; changesWith: string[] } => {
    const shares = sharesOf(at);
    const ownTests = document.source?.facts.hasInlineTests ? document.path : undefined;
    const test = document.kind === 'code' ? (ownTests ?? testOf(document.path, shares)) : undefined;
    const companions = [...shares].flatMap(([other, share]): [string, number][] => {
      const { path = '', kind } = documents[other] ?? {};
      return share >= COMPANION.share && path !== test && kind !== 'aside' ? [[path, share]] : [];
    });
    const changesWith = mostFirst(companions)
      .slice(0, COMPANION.most)
      .map(([path]) => path);
    return { ...(test && { test }), changesWith };
  };
}
