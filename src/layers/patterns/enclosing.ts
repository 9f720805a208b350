// A workspace's member that is analysed by its own folder. What manages, tests and formats it is declared
// above that folder, so it is worked out as seen from the repository's top.
import { posix } from 'node:path';
import { readManifests } from '../../ecosystems/read-manifests.js';
import { BUILT_IN_IGNORES, ecosystemOf } from '../../ecosystems/registry.js';
import type { ManifestSource } from '../../ecosystems/shared/manifest.js';
import type { Survey } from '../../ecosystems/shared/survey.js';
import { openDocuments } from '../../host/documents.js';
import { openEnclosingTree } from '../../host/enclosing-tree.js';
import { createFileTree } from '../../host/file-tree.js';
import type { Command, EntryPoint, Formatter } from '../../model/dna.js';
import type { Manifest } from '../../model/manifest.js';
import { isWithin, joinPath, relativeTo } from '../../model/paths.js';
import { findWorkflow } from './commands/index.js';
import { findFormatters } from './conventions/formatters.js';
import { mainFamilies } from './conventions/index.js';
import { findFrameworks } from './frameworks/index.js';
import { packageReach } from './reach.js';
import { type PatternsContext, surveyProject } from './survey.js';

/** A fault in a file outside the analysed folder is not that folder's to report. */
const ignore = (): void => undefined;

async function gathers(root: Manifest, folder: string, source: ManifestSource): Promise<boolean> {
  const listed = (await ecosystemOf(root).workspace?.moreMembers?.(root, source)) ?? [];
  const globs = [...(root.members ?? []), ...listed];
  if (globs.length === 0) return false;
  const { default: picomatch } = await import('picomatch');
  const matches = (glob: string) =>
    picomatch.isMatch(relativeTo(folder, root.directory), joinPath(glob) || '.');
  return (
    globs.some((glob) => !glob.startsWith('!') && matches(glob)) &&
    !globs.some((glob) => glob.startsWith('!') && matches(glob.slice(1)))
  );
}

/** The analysed files and the folders above them, if one of those gathers the analysed folder into a workspace. */
async function surveyFromTop(
  { repository, revision }: PatternsContext,
  survey: Survey,
): Promise<Survey | undefined> {
  const own = survey.packages.filter(
    (each) => each.directory === '' && ecosystemOf(each).workspace?.isRunFromRoot,
  );
  if (!repository?.prefix || own.length === 0) return undefined;
  const { prefix, top } = repository;
  const outer = await openEnclosingTree(repository, BUILT_IN_IGNORES, revision?.sha);
  const above = { tree: outer, documents: openDocuments(outer, ignore) };
  const roots = (await readManifests(above, ignore)).filter((root) =>
    own.some(({ ecosystem }) => ecosystem === root.ecosystem),
  );
  if (!(await Promise.all(roots.map((root) => gathers(root, prefix, above)))).includes(true))
    return undefined;

  const moved = (path: string) => joinPath(prefix, path);
  const paths = [...outer.paths, ...survey.tree.paths.map(moved)];
  const tree = createFileTree(top, { paths, diagnostics: [] }, (path, maxBytes) =>
    outer.has(path) ? outer.read(path, maxBytes) : survey.tree.read(relativeTo(path, prefix), maxBytes),
  );
  const members = survey.manifests.map((each) => ({
    ...each,
    path: moved(each.path),
    directory: moved(each.directory),
  }));
  return surveyProject(
    {
      tree,
      documents: openDocuments(tree, ignore),
      settings: { ...survey.settings, include: [prefix] },
      manifests: [...roots, ...members],
    },
    survey.files.map((file) => ({ ...file, path: moved(file.path), links: [] })),
  );
}

/** The member's own commands, then those of the workspace for what it lacks. */
async function commandsOf(whole: Survey, prefix: string, entryPoints: EntryPoint[]): Promise<Command[]> {
  const { commands } = await findWorkflow(
    whole,
    findFrameworks(whole, packageReach(whole)),
    entryPoints.map((each) => ({ ...each, path: joinPath(prefix, each.path) })),
    [],
  );
  const own = commands.filter(({ directory }) => isWithin(directory, prefix));
  // What the workspace starts is seldom this member.
  const inherited = commands.filter(
    ({ purpose }) => purpose !== 'dev' && !own.some((each) => each.purpose === purpose),
  );
  return [...own, ...inherited];
}

/** Nothing for a folder that is no member of a workspace. */
export async function setUpByWorkspace(
  context: PatternsContext,
  survey: Survey,
  entryPoints: EntryPoint[],
): Promise<{ commands: Command[]; formatters: Formatter[] } | undefined> {
  const whole = await surveyFromTop(context, survey);
  const prefix = context.repository?.prefix;
  if (!whole || !prefix) return undefined;
  const fromHere = (path: string) => posix.relative(`/${prefix}`, `/${path}`);
  const commands = await commandsOf(whole, prefix, entryPoints);
  const formatters = await findFormatters(whole, mainFamilies(whole));
  return {
    commands: commands.map((each) => ({
      ...each,
      directory: fromHere(each.directory),
      source: fromHere(each.source),
    })),
    formatters: formatters.map((each) => ({ ...each, source: fromHere(each.source) })),
  };
}
