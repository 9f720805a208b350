// Deno's import maps, and the members of its workspaces, which give bare specifiers a meaning.
import { memoize } from '../../model/collections.js';
import { entriesAt, stringAt, valueAt } from '../../model/loose.js';
import { ancestorsOf, dirOf, isWithin, joinPath } from '../../model/paths.js';
import type { Project } from '../language.js';

/** A specifier, as it would be written in `folder`. */
export interface Mapped {
  folder: string;
  specifier: string;
}

interface Entry extends Mapped {
  /** One that ends with a slash stands for all below it. */
  key: string;
}

const CONFIGS = ['deno.json', 'deno.jsonc', 'import_map.json'];

const entriesOf = (table: [string, unknown][], folder: string): Entry[] =>
  table
    .flatMap(([key, specifier]) => (typeof specifier === 'string' ? { key, folder, specifier } : []))
    .sort((a, b) => b.key.length - a.key.length);

export function createImportMaps({
  tree,
  documents,
}: Project): (folder: string, specifier: string) => Mapped | undefined {
  const configs = CONFIGS.flatMap((name) => tree.named(name));
  if (configs.length === 0) return () => undefined;

  function mapFor(config: string, from: string): Entry[] {
    const named = stringAt(documents.json(config), 'importMap');
    const path = named ? joinPath(dirOf(config), named) : config;
    const [json, folder] = [documents.json(path), dirOf(path)];
    const scopes = entriesAt(json, 'scopes').filter(([scope]) => isWithin(from, joinPath(folder, scope)));
    return [...scopes.reverse().map(([, table]) => entriesAt(table)), entriesAt(json, 'imports')].flatMap(
      (table) => entriesOf(table, folder),
    );
  }

  const members = configs.flatMap((config) => {
    const json = documents.json(config);
    const [name, exports] = [stringAt(json, 'name'), valueAt(json, 'exports')];
    const table = typeof exports === 'string' ? [['.', exports] as [string, unknown]] : entriesAt(exports);
    return name
      ? entriesOf(
          table.map(([key, path]) => [name + key.slice(1), path]),
          dirOf(config),
        )
      : [];
  });

  const entriesIn = memoize((folder: string) => {
    const own = ancestorsOf(joinPath(folder, '_')).flatMap((each) =>
      CONFIGS.map((name) => joinPath(each, name)).filter(tree.has),
    );
    // A member of the workspace goes before the release of it that the map names.
    return own.length > 0 ? [...members, ...own.flatMap((config) => mapFor(config, folder))] : [];
  });

  return (folder, specifier) => {
    const entry = entriesIn(folder).find(
      ({ key }) => key === specifier || (key.endsWith('/') && specifier.startsWith(key)),
    );
    const isLocal = entry && /^\.\.?\//.test(entry.specifier);
    return isLocal
      ? { folder: entry.folder, specifier: entry.specifier + specifier.slice(entry.key.length) }
      : undefined;
  };
}
