// Checks what a caller passed, whether through flags, the library or MCP.
import { isAbsolute } from 'node:path';
import type { FileTree } from '../host/file-tree.js';
import { projectPath } from '../host/files.js';
import { LANGUAGES, languageNamed } from '../languages/registry.js';
import { unique } from '../model/collections.js';
import { DnaError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { isWithin } from '../model/paths.js';
import { didYouMean } from '../model/text.js';
import { FORMAT_IDS, type Format, LAYER_NAMES } from './settings.js';

const FORMAT_ALIASES = new Map<string, Format>([
  ['markdown', 'md'],
  ['yml', 'yaml'],
  ['htm', 'html'],
  ['mmd', 'mermaid'],
  ['dsl', 'c4'],
]);

export function formatNamed(name: string): Format | undefined {
  const wanted = name.trim().toLowerCase();
  return FORMAT_IDS.find((id) => id === wanted) ?? FORMAT_ALIASES.get(wanted);
}

export function checkFormat(name: string): Format {
  const format = formatNamed(name);
  if (format) return format;
  throw new DnaError(`Unknown format "${name}". Choose from ${FORMAT_IDS.join(', ')}.`);
}

export function checkWholeNumber(value: number, what: string, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  const given = typeof value === 'string' ? `the string "${value}"` : value;
  throw new DnaError(`The ${what} must be a whole number of at least ${least}, not ${given}.`);
}

export function checkTokenBudget(budget: number): number {
  return checkWholeNumber(budget, 'token budget', LIMITS.minTokenBudget);
}

export function checkLayers(layers: readonly unknown[]): number[] {
  const choices = LAYER_NAMES.map((name, index) => `${index + 1} (${name})`).join(', ');
  if (layers.length === 0) throw new DnaError(`No layer is selected. Choose from ${choices}.`);
  const numbers = layers.map((layer) => {
    const index = LAYER_NAMES.findIndex((name, at) =>
      [name, String(at + 1)].includes(String(layer).toLowerCase()),
    );
    if (index < 0) throw new DnaError(`Unknown layer "${String(layer)}". Choose from ${choices}.`);
    return index + 1;
  });
  return unique(numbers).sort();
}

export function checkLanguages(names: readonly string[]): string[] {
  const ids = LANGUAGES.map((language) => language.id);
  const found = names.map((name) => {
    const language = languageNamed(name);
    if (language) return language.id;
    throw new DnaError(`Unknown language "${name}".${didYouMean(name, ids)} Choose from ${ids.join(', ')}.`);
  });
  return unique(found).sort();
}

/** The scope as a project path; '' for the whole tree. */
export function checkScope(scope: string, tree: FileTree): string {
  const folder = projectPath(tree.root, isAbsolute(scope) ? scope : scope.replaceAll('\\', '/'));
  if (folder === undefined)
    throw new DnaError(`The scope ${scope} lies outside ${tree.root}. Give a folder inside it.`);
  if (folder === '' || tree.paths.some((path) => isWithin(path, folder))) return folder;
  throw new DnaError(
    `The scope ${scope} does not exist under ${tree.root}, or holds no file that is not ignored.`,
  );
}
