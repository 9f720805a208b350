// A test gets a fixture from the nearest `conftest.py` that has it, or that brings it in.
import { memoize } from '../../../model/collections.js';
import { ancestorsOf, baseOf, joinPath } from '../../../model/paths.js';
import type { Link, ParsedFile } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';
import { type Fixture, fixtures } from './facts.js';

const TEST_FILE = /^(test_.*|.*_test|tests?)\.py$/;

export const createLinker: CreateLinker = ({ files }, linksOf) => {
  const offeredBy = (file: ParsedFile) =>
    (fixtures.of(file)?.offered ?? []).map((fixture) => ({ to: file.path, fixture }));

  /** By the name that tests use, with those of the folders above. */
  const offersIn: (folder: string) => Map<string, { to: string; fixture: Fixture }> = memoize(
    (folder: string) => {
      const above = folder === '' ? new Map() : offersIn(ancestorsOf(folder)[0] ?? '');
      const conftest = files.get(joinPath(folder, 'conftest.py'));
      if (!conftest) return above;
      const brought = linksOf(conftest).flatMap(({ to, names }) => {
        const source = files.get(to);
        const isTaken = ({ name }: Fixture) =>
          names.length === 0 || names.some((each) => each.name === name || (each.name === '*' && !each.as));
        return source ? offeredBy(source).filter(({ fixture }) => isTaken(fixture)) : [];
      });
      const own = [...brought, ...offeredBy(conftest)].map(
        (offer) => [offer.fixture.as ?? offer.fixture.name, offer] as const,
      );
      return new Map([...above, ...own]);
    },
  );

  return (file) => {
    const own = fixtures.of(file);
    if (!own) return undefined;
    const isTest = TEST_FILE.test(baseOf(file.path));
    if (!isTest && own.offered.length === 0) return undefined;
    const hidden = new Set(own.offered.map(({ name, as = name }) => as));
    const links = [...offersIn(ancestorsOf(file.path)[0] ?? '')]
      .filter(
        ([name, { fixture }]) =>
          !hidden.has(name) && (own.wanted.includes(name) || (isTest && fixture.isAutomatic)),
      )
      .map(
        ([
          ,
          {
            to,
            fixture: { name, as },
          },
        ]): Link => ({ to, kind: 'dynamic', names: [{ name, as }], isUnlisted: true }),
      );
    return { links };
  };
};
