// What the configs of bundlers and frameworks say about the files around them.
import { groupBy, memoize, memoizeWeakly } from '../../model/collections.js';
import { ancestorsOf, baseOf, dirOf, joinPath } from '../../model/paths.js';
import type { ParsedFile } from '../../model/source-file.js';
import type { Project } from '../language.js';

export interface ToolConfigs {
  /** The configs that lie in a folder. */
  at(folder: string): ParsedFile[];
  /** Whether a config governs the files from this folder down. */
  isConfigured(folder: string): boolean;
  /** Where the aliases of the configs around a folder send a specifier, nearest config first. */
  aliasTargets(folder: string, specifier: string): string[];
}

const CONFIG_NAME =
  /^\.?(?:(?:[\w-]+\.)*(?:config|conf)(?:\.[\w-]+)*|webpack(?:\.[\w-]+)*|babelrc|config-overrides)\.[cm]?[jt]s$/;

export const toolConfigsOf = memoizeWeakly(({ files }: Project): ToolConfigs => {
  const configs = [...files.values()].filter(({ path }) => CONFIG_NAME.test(baseOf(path)));
  const byFolder = groupBy(configs, ({ path }) => dirOf(path));
  // A config in `build/` or `config/` governs the package that it is in.
  const byHome = groupBy(configs, ({ path }) =>
    /^(?:build|configs?|webpack)$/.test(baseOf(dirOf(path))) ? dirOf(dirOf(path)) : dirOf(path),
  );
  const aliasesFrom = memoize((folder: string) =>
    ancestorsOf(joinPath(folder, '_')).flatMap((home) =>
      (byHome.get(home) ?? []).flatMap(({ path, facts }) =>
        (facts.aliases ?? []).map(([name, target]) => ({
          name: name.replace(/\/\*?$|(?<=.)\$$/, ''),
          // A helper that makes the path may start from the config's folder or from the package's.
          folders: [dirOf(path), home].map((base) => joinPath(base, `./${target.replace(/\/\*$/, '')}`)),
        })),
      ),
    ),
  );

  return {
    at: (folder) => byFolder.get(folder) ?? [],
    isConfigured: (folder) => byHome.has(folder),
    aliasTargets: (folder, specifier) =>
      aliasesFrom(folder)
        .filter(({ name }) => specifier === name || specifier.startsWith(`${name}/`))
        .flatMap(({ name, folders }) =>
          folders.map((each) => joinPath(each, `.${specifier.slice(name.length)}`)),
        ),
  };
});
