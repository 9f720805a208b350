// `outline` and `show` mostly concern one file. Where that is sure, the other files are not linked, or even read.
import type { Sources } from '../analyze.js';
import { projectPath } from '../host/files.js';
import { languageOf } from '../languages/registry.js';
import { discoverSources } from '../layers/skeleton/discover.js';
import { createOrigins } from '../layers/skeleton/origins.js';
import { readParsed } from '../layers/skeleton/parsed.js';
import { definitionsCalled, splitPlace } from '../model/lookup.js';
import type { ParsedFile, SourceFile } from '../model/source-file.js';
import type { RunContext } from '../run/context.js';
import { isConclusive } from './lookup.js';

/** With no other file beside it, its links and its category tell nothing. */
function unlinked(file: ParsedFile): SourceFile {
  return { ...file, links: [], external: [], unresolved: [], category: 'production', role: 'unknown' };
}

function alone(run: RunContext, file: ParsedFile): Sources {
  const files = [unlinked(file)];
  return { run, files, origins: createOrigins(files) };
}

async function fileAt(run: RunContext, target: string): Promise<ParsedFile | undefined> {
  const path = projectPath(run.tree.root, target);
  if (path === undefined || !run.tree.has(path)) return undefined;
  // Saved after the use of one entry, the cache would drop most of the others.
  const context = { ...run, cache: { ...run.cache, save() {} } };
  return (await readParsed(context, run.settings, await discoverSources(run, run.settings, [path])))[0];
}

/** For a file that passes on no names: to say whose they are takes the whole project. */
export async function narrowToFile(run: RunContext, target: string): Promise<Sources | undefined> {
  const file = await fileAt(run, target);
  if (!file || file.facts.imports.some(({ kind }) => kind === 'reexport')) return undefined;
  return languageOf(file)?.mayPassOn?.(file) ? undefined : alone(run, file);
}

/** For a symbol that the file named with it declares, or that only one file does. */
export async function narrowToSymbol(run: RunContext, text: string): Promise<Sources | undefined> {
  const { place, name } = splitPlace(text);
  if (place !== undefined) {
    const file = await fileAt(run, place);
    const sources = file && alone(run, file);
    return sources && definitionsCalled(sources.files, name).matches.length > 0 ? sources : undefined;
  }
  const word = /[\w$]+$/.exec(name)?.[0];
  if (!word) return undefined;
  const all = await discoverSources(run, run.settings);
  const mentioning = await readParsed({ ...run, onlyWith: word }, run.settings, all);
  const { matches, others } = definitionsCalled(mentioning.map(unlinked), name);
  const [only] = matches;
  return only && matches.length + others.length === 1 && isConclusive(only, name)
    ? alone(run, only.file)
    : undefined;
}
