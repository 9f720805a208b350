import type { Dependency } from '../../model/manifest.js';
import {
  dependency,
  firstNamed,
  type ManifestReader,
  type ManifestSource,
  withoutComments,
} from '../shared/manifest.js';

/** `{:name, "~> 1.0", only: :test}`. Options may hold lists, and never a tuple. */
const DEPENDENCY = /\{\s*:(\w+)\s*(?:,\s*(?:"([^"]*)")?([^{}]*))?\}/g;

export const mixCode = (path: string, { documents }: ManifestSource): string =>
  withoutComments(documents.text(path), '#');

/** The text of every function whose name matches, each up to the next definition. */
export function functionsNamed(code: string, name: RegExp): string {
  return code
    .split(/^[ \t]*defp? +/m)
    .filter((part) => name.test(/^\w*/.exec(part)?.[0] ?? ''))
    .join('\n');
}

/** A setting of the project: a literal, or the module attribute or the function that holds one. */
export function settingOf(code: string, key: string): string | undefined {
  const literal = String.raw`\s*(?:"""([^"]*)"""|"([^"\n]*)"|:(\w+))`;
  const project = functionsNamed(code, /^project$/);
  const holder = new RegExp(String.raw`\b${key}:\s*(@?\w+)`).exec(project)?.[1];
  const match = holder
    ? new RegExp(String.raw`^[ \t]*(?:defp? +)?${holder}\b(?:\(\))?(?:,? do:?)?${literal}`, 'm').exec(code)
    : new RegExp(String.raw`\b${key}:${literal}`).exec(project);
  const value = match?.[1] ?? match?.[2] ?? match?.[3];
  return value?.includes('#{') ? undefined : value;
}

function scopeOf(options: string): Dependency['scope'] {
  if (/\bonly:/.test(options) && !/\bprod\b/.test(options)) return 'development';
  return /\boptional:\s*true/.test(options) ? 'optional' : 'runtime';
}

export const mixManifest: ManifestReader = {
  find: firstNamed('mix.exs'),
  read(path, source) {
    const code = mixCode(path, source);
    const inline = functionsNamed(code, /^project$/).split(/\bdeps:\s*\[/)[1] ?? '';
    const listed = inline + functionsNamed(code, /deps|dependencies/);
    const apps = settingOf(code, 'apps_path');
    return {
      name: settingOf(code, 'app'),
      description: settingOf(code, 'description'),
      dependencies: Array.from(listed.matchAll(DEPENDENCY), ([, name = '', version, options = '']) =>
        dependency(name, version?.replaceAll(' or ', ' || '), scopeOf(options)),
      ),
      members: apps ? [`${apps}/*`] : [],
    };
  },
};
