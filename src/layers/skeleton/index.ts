// Layer 1: which source files there are, what they declare, and how they are linked.
import type { Settings } from '../../config/settings.js';
import { tuneIfShortRun } from '../../host/v8-flags.js';
import type { Project } from '../../languages/language.js';
import type { SourceFile } from '../../model/source-file.js';
import { type ReadContext, readSources } from '../../reading/read-sources.js';
import { discoverSources } from './discover.js';
import { linkFiles } from './link.js';
import { withoutLookalikes } from './lookalikes.js';

export { buildApiSurface } from './api-surface.js';
export { buildDependencyGraph } from './dependency-graph.js';
export { resolveFocus } from './focus.js';
export { findInterfaces } from './interfaces/index.js';
export { buildModuleMap } from './module-map.js';
export { countUses, createOrigins, type Origins } from './origins.js';

export type SkeletonContext = ReadContext & Omit<Project, 'files'>;

/** The analysed files in path order. */
export async function readSkeleton(context: SkeletonContext, settings: Settings): Promise<SourceFile[]> {
  const sources = await discoverSources(context, settings);
  const reading = { ...context, tree: withoutLookalikes(context.tree) };
  const parsed = await readSources([...sources.keys()], reading, (path) => sources.get(path));
  await tuneIfShortRun();
  // Only its content tells which language a `.h` file is in.
  const wanted = parsed.filter(({ language }) => settings.languages?.includes(language) ?? true);
  return linkFiles({ ...context, files: new Map(wanted.map((file) => [file.path, file])) });
}
