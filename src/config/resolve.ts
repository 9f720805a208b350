// Merges options, config and defaults, in that order of precedence.
import { join } from 'node:path';
import type { FileTree } from '../host/file-tree.js';
import { projectPath } from '../host/files.js';
import { LANGUAGES, languageNamed, languageOfPath } from '../languages/registry.js';
import type { SectionBudget } from '../model/dna.js';
import { isGlob, isWithin, joinPath } from '../model/paths.js';
import { didYouMean } from '../model/text.js';
import { loadConfigs } from './load.js';
import { type MergedConfig, mergeConfigs } from './merge.js';
import { warnOfMistypedLists } from './mistyped.js';
import { checkLanguages, checkLayers, checkScope, checkTokenBudget, checkWholeNumber } from './options.js';
import { notesOf, rulesOf } from './rules.js';
import { type AnalysisOptions, DEFAULT_SECTIONS, DEFAULTS, LAYER_NAMES, type Settings } from './settings.js';

const GIT_LAYER = 2;

function layersOf(config: MergedConfig | undefined): number[] {
  const layers = LAYER_NAMES.flatMap((name, index) =>
    config?.values.layers?.[name] === false ? [] : [index + 1],
  );
  return layers.length > 0 ? layers : (config?.reject(['layers'], 'must leave at least one layer on') ?? []);
}

function languagesOf(config: MergedConfig | undefined): Pick<Settings, 'languages' | 'frameworkOverrides'> {
  const ids = LANGUAGES.map((language) => language.id);
  const disabled = new Set<string>();
  const frameworkOverrides: Record<string, string> = {};
  for (const [key, { enabled, framework }] of Object.entries(config?.values.languages ?? {})) {
    const id = languageNamed(key)?.id;
    if (!id)
      config?.warn(
        ['languages', key],
        `unknown key languages.${key}.${didYouMean(key, ids) || ' It names no language.'}`,
      );
    if (id && enabled === false) disabled.add(id);
    if (id && framework) frameworkOverrides[id] = framework.toLowerCase();
  }
  return {
    languages: disabled.size > 0 ? ids.filter((id) => !disabled.has(id)).sort() : undefined,
    frameworkOverrides,
  };
}

function extensionsOf(config: MergedConfig | undefined): Settings['extensions'] {
  const mapped: Settings['extensions'] = {};
  for (const [key, { extensions = [] }] of Object.entries(config?.values.languages ?? {})) {
    const id = languageNamed(key)?.id;
    if (!id) continue;
    for (const written of extensions) {
      const extension = written.toLowerCase().replace(/^\*?\.?/, '.');
      if ((mapped[extension] ?? id) !== id)
        config?.reject(
          ['languages', key, 'extensions'],
          `must not name ${extension}, which ${mapped[extension]} has too`,
        );
      mapped[extension] = id;
    }
  }
  return mapped;
}

function foldersOf(config: MergedConfig | undefined, key: 'include' | 'exclude', tree: FileTree): string[] {
  return (config?.values.scope?.[key] ?? []).map((entry, index) => {
    const folder = joinPath(entry.replaceAll('\\', '/').replace(/^\/+/, ''));
    if (isWithin(folder, '..'))
      config?.reject(['scope', key], `must stay inside the project, which ${entry} does not`);
    if (key === 'include' && !isGlob(folder) && !tree.paths.some((path) => isWithin(path, folder))) {
      config?.warn(['scope', key, index], `scope.include names ${entry}, which holds no file.`);
    }
    return folder;
  });
}

function sectionsOf(config: MergedConfig | undefined): SectionBudget {
  const weights = { ...DEFAULT_SECTIONS };
  for (const [key, weight] of Object.entries(config?.values.output?.sections ?? {})) {
    weights[key.replace(/_(\w)/, (_, letter: string) => letter.toUpperCase()) as keyof SectionBudget] =
      weight;
  }
  if (Object.values(weights).every((weight) => weight === 0))
    config?.reject(['output', 'sections'], 'must not all be 0');
  return weights;
}

/** The config is the repository's word, not the user's, so it may not aim a write outside it or at its code. */
function filenameOf(config: MergedConfig | undefined, root: string): string | undefined {
  const filename = config?.values.output?.filename;
  if (!config || filename === undefined || filename === '-') return undefined;
  const path = projectPath(root, filename.replaceAll('\\', '/'));
  if (!path || path.toLowerCase().split('/').includes('.git') || languageOfPath(path)) {
    config.reject(
      ['output', 'filename'],
      `must name a file inside the project that is neither source nor git's, not ${filename}`,
    );
  }
  return join(root, path ?? '');
}

export async function resolveSettings(tree: FileTree, options: Partial<AnalysisOptions>): Promise<Settings> {
  const files = await loadConfigs(tree);
  for (const file of files) await warnOfMistypedLists(file, tree.paths);
  const config = mergeConfigs(files);
  const { git, output, ignore = [] } = config?.values ?? {};
  const { languages, frameworkOverrides } = languagesOf(config);
  const layers = options.layers ? checkLayers([options.layers].flat()) : layersOf(config);
  const scope = options.scope === undefined ? undefined : checkScope(options.scope, tree);
  const include = scope === undefined ? foldersOf(config, 'include', tree) : [scope];
  return {
    layers: checkLayers(layers.filter((layer) => layer !== GIT_LAYER || options.git !== false)),
    languages: options.languages?.length ? checkLanguages([options.languages].flat()) : languages,
    include: include.includes('') ? [] : include,
    // A folder that the caller asks for by name is analysed even where the config leaves it out.
    exclude: foldersOf(config, 'exclude', tree).filter((folder) => !scope || !isWithin(scope, folder)),
    ignore,
    gitDepth: checkWholeNumber(options.gitDepth ?? git?.max_commits ?? DEFAULTS.gitDepth, 'git depth', 1),
    tokenBudget: checkTokenBudget(options.tokenBudget ?? output?.token_budget ?? DEFAULTS.tokenBudget),
    sections: sectionsOf(config),
    maxBlameFiles: git?.max_blame_files ?? DEFAULTS.maxBlameFiles,
    couplingWindow: git?.coupling_window,
    frameworkOverrides,
    extensions: extensionsOf(config),
    output: { format: output?.format, filename: filenameOf(config, tree.root) },
    rules: files.flatMap(rulesOf),
    notes: files.flatMap(notesOf),
    warnings: files.flatMap(({ warnings }) => warnings),
  };
}
