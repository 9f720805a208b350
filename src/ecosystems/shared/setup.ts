// What an ecosystem tells of a package's tool versions and generated files.
import type { GeneratedFiles, Generator, ToolVersion } from '../../model/dna.js';
import type { Workbench } from './commands.js';
import { fileAbove, type Package, type Survey } from './survey.js';

export type VersionFinder = (own: Package, survey: Survey) => ToolVersion[] | Promise<ToolVersion[]>;

export type GenerationFinder = (bench: Workbench) => { commands?: Generator[]; files?: GeneratedFiles[] };

/** A number, a range or a channel, and so never a path, an address or a variable. */
const VERSION = /^(?=.{1,40}$)(?:[\w.^~<>=!*|, +-]*\d[\w.^~<>=!*|, +-]*|stable|beta|nightly|lts\/[\w*]+)$/;

export function toolVersion(tool: string, written: unknown, source: string | undefined): ToolVersion[] {
  const version = typeof written === 'string' ? written.trim().replace(/^v(?=\d)/, '') : '';
  return source && VERSION.test(version) ? [{ tool, version, source }] : [];
}

/** For a field that gives the oldest version that will do. */
export const leastVersion = (tool: string, written: unknown, source: string | undefined): ToolVersion[] =>
  toolVersion(tool, typeof written === 'string' && /^\d/.test(written) ? `>=${written}` : written, source);

/** From a file that holds only a version, in the package's folder or above it. */
export function pinnedVersion(tool: string, own: Package, survey: Survey, ...names: string[]): ToolVersion[] {
  const source = fileAbove(survey, own.directory, ...names);
  const line = source && survey.documents.text(source)?.match(/^[^#\s]\S*/m)?.[0];
  return toolVersion(tool, line?.replace(`${tool}-`, ''), source);
}

/** From each command and the file that calls for it, those whose file is there. */
export const commandsAt = (directory: string, sources: Record<string, string | undefined>): Generator[] =>
  Object.entries(sources).flatMap(([command, source]) => (source ? [{ command, directory, source }] : []));
