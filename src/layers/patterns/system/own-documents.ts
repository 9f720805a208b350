// The files beside the code that set up the project itself, and not one of its samples or tests.
import type { Survey } from '../../../ecosystems/shared/survey.js';
import { lazy, unique } from '../../../model/collections.js';
import { ancestorsOf, dirOf } from '../../../model/paths.js';

/** A quick first sieve, as each pattern would otherwise be tried on every path. */
const MAY_CONFIGURE = /\.(?:ya?ml|properties|conf|prisma|toml)$|env[^/]*$|settings(?:\/base)?\.py$/;
/** Folders that hold no code, and belong to the code beside them. */
const SIDE_FOLDERS =
  /(?:^|\/)(?:\.?docker|\.devcontainer|deploy(?:ment)?|infra|conf|config(?:\/packages)?|prisma|db|resources(?:\/config)?)$/;
/** Of one kind. A project with more has a copy for each of many like parts. */
const MOST_DOCUMENTS = 60;

/** Gives the paths that match, ready to be read. */
export type OwnDocuments = (pattern: RegExp) => Promise<string[]>;

export function ownDocuments({ tree, production, settings }: Survey): OwnDocuments {
  const candidates = tree.paths.filter((path) => MAY_CONFIGURE.test(path));
  const homes = lazy(() => {
    const folders = unique(production.map(({ path }) => dirOf(path)));
    return new Set(['', ...folders, ...folders.flatMap(ancestorsOf)]);
  });
  const isOwn = (folder: string): boolean =>
    homes().has(folder) ||
    (settings.include.length === 0 && SIDE_FOLDERS.test(folder) && isOwn(folder.replace(SIDE_FOLDERS, '')));
  return async (pattern) => {
    const paths = candidates
      .filter((path) => pattern.test(path) && isOwn(dirOf(path)))
      .slice(0, MOST_DOCUMENTS);
    if (paths.length > 0) await tree.preload?.(paths);
    return paths;
  };
}
