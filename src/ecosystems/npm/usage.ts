import { entriesAt, valueAt } from '../../model/loose.js';
import { relativeTo } from '../../model/paths.js';
import type { Usage } from '../shared/usage.js';

export const NPM_USAGE: Usage = {
  importsByPath: true,
  lacksReflection: true,
  // Declarations, files that are served as they are, and the folders from which hosts deploy functions.
  loads:
    /\.d\.[cm]?ts$|(^|\/)(public|static|bin|migrations|seed(er)?s|(netlify|supabase)\/(edge-)?functions)\/|^(api|functions)\//,
  exposureOf({ path }, isLibrary, own, { documents }) {
    const json = documents.json(own.path);
    const exported = valueAt(json, 'exports');
    const openFolders = entriesAt(exported).flatMap(
      ([subpath]) => /^\.(.*\/)(\*.*)?$/.exec(subpath)?.[1] ?? [],
    );
    if (openFolders.some((folder) => `/${path}`.includes(folder))) return 'public';
    // An export map shuts out all other paths, and a build leaves those in `src` behind.
    const isOpen = isLibrary && !exported && !valueAt(json, 'private');
    return isOpen && !relativeTo(path, own.directory).startsWith('src/') ? 'importable' : 'private';
  },
};
