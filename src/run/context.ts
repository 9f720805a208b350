// Opens everything that one analysis reads from.
import { resolveSettings } from '../config/resolve.js';
import type { AnalysisOptions, Settings } from '../config/settings.js';
import { readManifests } from '../ecosystems/read-manifests.js';
import { BUILT_IN_IGNORES } from '../ecosystems/registry.js';
import { type Cache, NO_CACHE } from '../host/cache.js';
import { type Documents, openDocuments } from '../host/documents.js';
import { createFileTree, type FileTree } from '../host/file-tree.js';
import { requireDirectory } from '../host/files.js';
import { findRepository, type Repository } from '../host/git/repository.js';
import { type Revision, resolveRevision } from '../host/git/revision.js';
import { openRevisionTree } from '../host/git/revision-tree.js';
import { openWorkingTree } from '../host/working-tree.js';
import { languageOfPath } from '../languages/registry.js';
import type { Diagnostic } from '../model/dna.js';
import type { Manifest } from '../model/manifest.js';
import { openFactCache } from '../reading/fact-cache.js';

/** What our own commands can ask of an analysis, beyond the public options. */
export interface RunOptions extends Partial<AnalysisOptions> {
  /** Paths to treat as absent. */
  leaveOut?: ReadonlySet<string>;
  /** Called for each file that is not in the cache. What it throws ends the analysis. */
  beforeParse?(text: string): void;
}

export interface RunContext {
  tree: FileTree;
  documents: Documents;
  manifests: Manifest[];
  settings: Settings;
  cache: Cache;
  useCache: boolean;
  repository?: Repository;
  /** The commit that the tree was read from; none for the working tree. */
  revision?: Revision;
  diagnostics: Diagnostic[];
  report(diagnostic: Diagnostic): void;
  onProgress?(done: number, total: number): void;
  beforeParse?(text: string): void;
}

function without(tree: FileTree, paths: ReadonlySet<string> | undefined): FileTree {
  if (!paths?.size) return tree;
  const listing = {
    paths: tree.paths.filter((path) => !paths.has(path)),
    diagnostics: [...tree.diagnostics],
  };
  return { ...tree, ...createFileTree(tree.root, listing, tree.read) };
}

/** `given` takes the place of the settings that the tree's own config and the options would give. */
export async function openRun(rootPath: string, options: RunOptions, given?: Settings): Promise<RunContext> {
  const root = requireDirectory(rootPath);
  const repository = findRepository(root);
  const revision = options.ref === undefined ? undefined : await resolveRevision(root, options.ref);
  const opening = revision
    ? openRevisionTree(root, revision.sha, BUILT_IN_IGNORES, (path) => languageOfPath(path) !== undefined)
    : openWorkingTree(root, repository, BUILT_IN_IGNORES);
  // Read while git lists the files.
  const useCache = options.cache !== false;
  const cache = useCache ? openFactCache(root, repository) : NO_CACHE;
  const tree = without(await opening, options.leaveOut);
  const settings = given ?? (await resolveSettings(tree, options));
  const diagnostics = [...settings.warnings, ...tree.diagnostics];
  const report = (diagnostic: Diagnostic): void => {
    diagnostics.push(diagnostic);
  };
  const documents = openDocuments(tree, report);
  return {
    tree,
    documents,
    manifests: await readManifests({ tree, documents }, report),
    settings,
    cache,
    useCache,
    repository,
    revision,
    diagnostics,
    report,
    onProgress: options.onProgress,
    beforeParse: options.beforeParse,
  };
}
