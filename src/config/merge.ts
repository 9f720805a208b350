// Lays a config over those that it extends.
import { unique } from '../model/collections.js';
import { isRecord, valueAt } from '../model/loose.js';
import type { ConfigFile } from './parse.js';

export type MergedConfig = Pick<ConfigFile, 'values' | 'reject' | 'warn'>;

/** What a shared file leaves out stays out. Any other list, such as `scope.include`, is replaced. */
const ADDED_UP = ['ignore', 'exclude'];

function overlay(base: unknown, own: unknown, key = ''): unknown {
  if (Array.isArray(base) && Array.isArray(own) && ADDED_UP.includes(key)) return [...base, ...own];
  if (!isRecord(base) || !isRecord(own)) return own ?? base;
  return Object.fromEntries(
    unique([...Object.keys(base), ...Object.keys(own)]).map((name) => [
      name,
      overlay(valueAt(base, name), valueAt(own, name), name),
    ]),
  );
}

/** Later files win. A complaint goes to the last file that sets the key. */
export function mergeConfigs(files: readonly ConfigFile[]): MergedConfig | undefined {
  const own = files.at(-1);
  if (!own) return undefined;
  const sourceOf = (key: readonly PropertyKey[]) => {
    const names = key.filter((part) => typeof part === 'string');
    return files.findLast(({ values }) => valueAt(values, ...names) !== undefined) ?? own;
  };
  return {
    values: files.reduce((base: unknown, { values }) => overlay(base, values), {}) as ConfigFile['values'],
    reject: (key, problem) => sourceOf(key).reject(key, problem),
    warn: (key, message) => sourceOf(key).warn(key, message),
  };
}
