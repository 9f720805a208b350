import { withFrameworks } from '../../frameworks/link.js';
import type { CreateResolver, Project, Resolver } from '../../languages/language.js';
import { LANGUAGES } from '../../languages/registry.js';
import { createApartness } from '../../languages/shared/apart.js';
import { memoize } from '../../model/collections.js';
import { messageOf } from '../../model/errors.js';
import type { ParsedFile, Resolution, SourceFile } from '../../model/source-file.js';
import { createCategorizer } from './categories.js';
import { roleOf } from './roles.js';

const UNLINKED: Resolution = { links: [], external: [], unresolved: [] };

async function loadResolvers(project: Project): Promise<Map<string, Resolver>> {
  const used = new Set(Array.from(project.files.values(), (file) => file.language));
  const instanceOf = memoize((create: CreateResolver) => create(project));
  const resolvers = new Map<string, Resolver>();
  for (const language of LANGUAGES) {
    if (used.has(language.id)) resolvers.set(language.id, await instanceOf(await language.loadResolver()));
  }
  return resolvers;
}

function resolveFile(file: ParsedFile, resolve: Resolver, project: Project): Resolution {
  try {
    return resolve(file);
  } catch (error) {
    project.report({
      kind: 'unresolved-import',
      path: file.path,
      message: `imports not resolved: ${messageOf(error)}`,
    });
    return UNLINKED;
  }
}

/** Classes every file and resolves its imports to other analysed files. */
export async function linkFiles(project: Project): Promise<SourceFile[]> {
  const resolvers = await loadResolvers(project);
  const resolve = await withFrameworks(project, (file) => resolvers.get(file.language)?.(file) ?? UNLINKED);
  const isApart = createApartness(project);
  const categoryOf = await createCategorizer(project);
  return Array.from(project.files.values(), (file) => {
    const { path, language, hash, facts } = file;
    const resolution = resolveFile(file, resolve, project);
    for (const { specifier, line } of resolution.unresolved) {
      project.report({ kind: 'unresolved-import', path, line, message: `cannot resolve ${specifier}` });
    }
    const links = resolution.links.filter(
      (link) => link.to !== path && project.files.has(link.to) && !isApart(file, link),
    );
    const placed = categoryOf(file);
    const category = placed === 'production' ? (resolution.category ?? placed) : placed;
    const { external, unresolved, routes, mounts } = resolution;
    const role = roleOf({ path, facts, routes }, category);
    // Spelled out, since spreading objects of many shapes was the slowest step of a warm run.
    return { path, language, hash, facts, links, external, unresolved, routes, mounts, category, role };
  });
}
