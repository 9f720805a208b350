import { basename } from 'node:path';
import { ecosystemOf } from '../ecosystems/registry.js';
import { VERSION } from '../host/package.js';
import { BOILERPLATE } from '../model/boilerplate.js';
import { compareText, groupBy, sum } from '../model/collections.js';
import type { Diagnostic, Focus, GenomeHeader, LanguageStat, RunSettings } from '../model/dna.js';
import { familyOf } from '../model/families.js';
import type { Manifest } from '../model/manifest.js';
import type { SourceFile } from '../model/source-file.js';
import { round } from '../model/text.js';
import type { RunContext } from './context.js';

function languageStats(files: readonly SourceFile[], totalLoc: number): LanguageStat[] {
  return Array.from(
    groupBy(files, (file) => file.language),
    ([id, own]) => {
      const loc = sum(own, (file) => file.facts.loc);
      return { id, files: own.length, loc, percentage: totalLoc > 0 ? round((loc / totalLoc) * 100, 1) : 0 };
    },
  ).sort((a, b) => b.files - a.files || compareText(a.id, b.id));
}

/** Now, or the time that a reproducible build asks for. */
function generatedAt(): string {
  const fixed = process.env.SOURCE_DATE_EPOCH;
  return (fixed && /^\d{1,11}$/.test(fixed) ? new Date(Number(fixed) * 1000) : new Date()).toISOString();
}

export type Checkout = Pick<GenomeHeader, 'gitRemote' | 'branch' | 'commitSha'>;

/** What the root of a workspace is called when nobody has named it. */
const ANY_ROOT = /^_?(root|monorepo|workspace|build|dirs)$/i;

export function buildHeader(run: RunContext, files: readonly SourceFile[], checkout: Checkout): GenomeHeader {
  const sizeOf = (manifest: Manifest) =>
    sum(files, (file) => Number(ecosystemOf(manifest).families.includes(familyOf(file.language))));
  // Beside the project's own manifest there may be one for its docs or tools, whose language has less code.
  const own = run.manifests
    .filter((manifest) => manifest.directory === '')
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  const description = own.map((each) => each.description).find((text) => text && !BOILERPLATE.test(text));
  const totalLoc = sum(files, (file) => file.facts.loc);
  return {
    projectName: own.find(({ name }) => name && !ANY_ROOT.test(name))?.name ?? basename(run.tree.root),
    ...(description && { description }),
    version: VERSION,
    generatedAt: generatedAt(),
    ...checkout,
    languages: languageStats(files, totalLoc),
    totalFiles: files.length,
    totalLoc,
  };
}

export function recordSettings({ settings }: RunContext, focus: Focus[]): RunSettings {
  const { layers, languages, include, exclude, ignore, gitDepth, tokenBudget, sections } = settings;
  return {
    layers,
    ...(languages && { languages }),
    include,
    exclude: [...exclude, ...ignore],
    gitDepth,
    tokenBudget,
    sections,
    ...(focus.length > 0 && { focus }),
  };
}

/** In an order that does not depend on which layer or worker finished first, and each only once. */
export function orderDiagnostics(diagnostics: Diagnostic[]): Diagnostic[] {
  const keyOf = ({ kind, path = '', line = 0, message }: Diagnostic) =>
    [kind, path, String(line).padStart(8), message].join('\0');
  return [...new Map(diagnostics.map((each) => [keyOf(each), each]))]
    .sort((a, b) => compareText(a[0], b[0]))
    .map(([, diagnostic]) => diagnostic);
}
