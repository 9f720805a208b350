// Where a URI leads: to the SDK, into a package of the repository, or to another's.
import { groupBy, memoize } from '../../model/collections.js';
import type { Manifest } from '../../model/manifest.js';
import { ancestorsOf, commonFolder, dirOf, isWithin, joinPath, relativeTo } from '../../model/paths.js';
import type { Project } from '../language.js';
import { isReachable } from '../shared/reach.js';

/** With neither, there is nothing to link or to report. */
export interface Target {
  /** It need not exist. */
  path?: string;
  external?: string;
}

/** The package that Flutter makes up for translations. */
const SYNTHETIC = 'flutter_gen';

export function createLocator({ manifests }: Project): (uri: string, importer: string) => Target {
  const packages = manifests.filter(({ ecosystem }) => ecosystem === 'pub');
  const byFolder = new Map(packages.map((each) => [each.directory, each]));
  const byName = groupBy(packages, ({ name }) => name);
  const packageAt = memoize((folder: string) =>
    [folder, ...ancestorsOf(folder)].map((each) => byFolder.get(each)).find(Boolean),
  );

  /** Samples often share a name, such as `example`. The nearest is meant. */
  function packageNamed(name: string, importer: string): Manifest | undefined {
    const nearness = ({ path, directory }: Manifest) =>
      2 * commonFolder([path, importer]).length + Number(isWithin(importer, directory));
    const listed = packageAt(dirOf(importer))?.dependencies.find((each) => each.name === name);
    // A dependency without a version is one on a folder, wherever that is.
    const isByPath = listed !== undefined && listed.version === undefined;
    return byName
      .get(name)
      ?.filter(({ path }) => isByPath || isReachable(path, importer))
      .sort((a, b) => nearness(b) - nearness(a))[0];
  }

  return (uri, importer) => {
    const [, name, rest = ''] = /^package:(\w+)\/(.*)/.exec(uri) ?? [];
    if (name) {
      const home = packageNamed(name, importer);
      if (home) return { path: joinPath(home.directory, 'lib', rest) };
      return name === SYNTHETIC ? {} : { external: name };
    }
    if (uri.includes(':')) return {};
    const lib = joinPath(packageAt(dirOf(importer))?.directory ?? '', 'lib');
    if (!isWithin(importer, lib)) return { path: joinPath(dirOf(importer), uri) };
    // In `lib/` a path is part of a `package:` URI, so `/` is that folder and no `..` leaves it.
    const from = uri.startsWith('/') ? '' : relativeTo(dirOf(importer), lib);
    return { path: joinPath(lib, joinPath('/', from, uri)) };
  };
}
