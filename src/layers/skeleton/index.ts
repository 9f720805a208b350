// Layer 1: which source files there are, what they declare, and how they are linked.
import type { Settings } from '../../config/settings.js';
import { tuneForLargeHeap, tuneIfShortRun } from '../../host/v8-flags.js';
import type { Project } from '../../languages/language.js';
import type { SourceFile } from '../../model/source-file.js';
import type { ReadContext } from '../../reading/read-sources.js';
import { discoverSources } from './discover.js';
import { linkFiles } from './link.js';
import { readParsed } from './parsed.js';

export { buildApiSurface } from './api-surface.js';
export { buildDependencyGraph } from './dependency-graph.js';
export { resolveFocus } from './focus.js';
export { findInterfaces } from './interfaces/index.js';
export { buildModuleMap } from './module-map.js';
export { countUses, createOrigins, type Origins } from './origins.js';

export type SkeletonContext = ReadContext & Omit<Project, 'files'>;

/** From here on memory counts for more than the time that it takes to collect it. */
const MANY_FILES = 10_000;

/** The analysed files in path order. */
export async function readSkeleton(context: SkeletonContext, settings: Settings): Promise<SourceFile[]> {
  const sources = await discoverSources(context, settings);
  if (sources.size > MANY_FILES) await tuneForLargeHeap();
  const parsed = await readParsed(context, settings, sources);
  await tuneIfShortRun();
  return linkFiles({ ...context, files: new Map(parsed.map((file) => [file.path, file])) });
}
