// The ways into a project beside its HTTP endpoints, and the calls that reach those endpoints.
import { SCHEMA_FORMATS } from '../../../frameworks/registry.js';
import type { Project } from '../../../languages/language.js';
import type { ApiEntry, DnaOutput, InterfaceEntry, RunSettings } from '../../../model/dna.js';
import { messageOf } from '../../../model/errors.js';
import type { SourceFile } from '../../../model/source-file.js';
import type { Origins } from '../origins.js';
import { findCommands } from './commands.js';
import { findHttpCalls } from './http-calls.js';

type Context = Omit<Project, 'files'> & { settings: Pick<RunSettings, 'layers'> };

/** Each is read on every run, and a project with more keeps copies of others' schemas. */
const MOST_SCHEMA_FILES = 300;

async function inSchemaFiles(context: Context, unparsed: readonly SourceFile[]): Promise<InterfaceEntry[]> {
  const found: InterfaceEntry[][] = [];
  for (const { name, files, sign, load } of SCHEMA_FORMATS) {
    const paths = unparsed
      .flatMap(({ path, category }) => (category === 'production' && files.test(path) ? path : []))
      .slice(0, MOST_SCHEMA_FILES);
    if (paths.length > 0) await context.tree.preload?.(paths);
    for (const path of paths) {
      const text = context.documents.text(path) ?? '';
      if (!sign.test(text)) continue;
      const { operationsIn } = await load();
      try {
        found.push(operationsIn(text).map((each) => ({ ...each, path })));
      } catch (error) {
        // A parser goes on to quote the source.
        const reason = messageOf(error).replace(/(?: String)? ".*/s, '');
        context.report({ kind: 'manifest', path, message: `not valid ${name}: ${reason}` });
      }
    }
  }
  return found.flat();
}

/** `unparsed` stand in for the files that no parser reads. */
export async function findInterfaces(
  context: Context,
  {
    files,
    unparsed,
    origins,
  }: { files: readonly SourceFile[]; unparsed: readonly SourceFile[]; origins: Origins },
  apiSurface: readonly ApiEntry[],
): Promise<Pick<DnaOutput, 'interfaces' | 'httpCalls'>> {
  const production = files.filter(({ category }) => category === 'production');
  const all = [
    ...findCommands(production, origins),
    ...production.flatMap(({ path, facts }) => facts.operations?.map((each) => ({ ...each, path })) ?? []),
    ...(context.settings.layers.includes(1) ? await inSchemaFiles(context, unparsed) : []),
  ];
  // A schema is often there twice: as code, and as the file that the code writes.
  const distinct = new Map<string, InterfaceEntry>();
  for (const { kind, name, group, path, line } of all) {
    const key = [kind, group, name, kind === 'command' && path].join('\0');
    if (!distinct.has(key)) distinct.set(key, { kind, name, ...(group && { group }), path, line });
  }
  return {
    interfaces: [...distinct.values()],
    httpCalls: findHttpCalls(files, apiSurface, context.manifests, origins),
  };
}
