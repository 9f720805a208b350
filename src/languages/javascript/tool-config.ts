// The aliases that can be read from a bundler's or framework's config without running it.
import { joinPath } from '../../model/paths.js';
import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';
import { argumentsOf, keyOf, literalOf, methodOf, propertyOf, unwrap } from './nodes.js';
import { valueBehind } from './scopes.js';

type Alias = [name: string, path: string];

const KEYS = new Set(['alias']);
const HERE = /^(?:__dirname|import\.meta\.(?:url|dirname)|process\.cwd\(\))$/;
/** Enough for `fileURLToPath(new URL(…))` around a variable or two, and an end to one that names itself. */
const DEEPEST_PATH = 6;

/** A path from the config's folder, taking any call to join its arguments, as `resolve` and its wrappers do. */
function pathIn(node: SyntaxNode | undefined, depth = 0): string | undefined {
  if (!node || depth > DEEPEST_PATH) return undefined;
  if (HERE.test(node.text)) return '.';
  const value = valueBehind(node);
  if (value?.type === 'member_expression' && value.field('property')?.text === 'pathname')
    return pathIn(value.field('object'), depth + 1);
  if (!value?.field('arguments')) return literalOf(value);
  const parts = argumentsOf(value).map((part) => pathIn(part, depth + 1));
  const isKnown = value.field('function')?.text !== 'require.resolve' && !parts.includes(undefined);
  return isKnown ? joinPath('.', ...(parts as string[])) : undefined;
}

function aliasOf(name: string | undefined, target: SyntaxNode | undefined): Alias[] {
  const path = pathIn(target);
  return name && path !== undefined ? [[name, path]] : [];
}

/** An object of names, Vite's list of `find` and `replacement`, or webpack-chain's `alias.set(name, path)`. */
function aliasesAt(key: SyntaxNode): Alias[] {
  const found: Alias[] = [];
  for (let call = key.parent?.parent?.parent; call && methodOf(call) === 'set'; call = call.parent?.parent) {
    const [name, target] = argumentsOf(call);
    found.push(...aliasOf(literalOf(name), target));
  }
  const table = valueBehind(key.type.startsWith('shorthand') ? key : key.parent?.field('value'));
  const listed = partsOf(table).flatMap((entry) =>
    entry.type === 'object'
      ? aliasOf(literalOf(propertyOf(entry, 'find')), propertyOf(entry, 'replacement'))
      : aliasOf(entry.type === 'pair' ? keyOf(entry) : undefined, unwrap(entry.field('value'))),
  );
  return [...found, ...listed];
}

/** Any file may look like a config; only those that are named as one are heeded. */
export const mayBeConfig = (root: SyntaxNode): boolean => /export default|module\.exports/.test(root.source);

export function findAliases(root: SyntaxNode): Alias[] | undefined {
  if (!/\balias\s*[:,.}]/.test(root.source) || !mayBeConfig(root)) return undefined;
  const aliases = root
    .spelled(KEYS, 'property_identifier', 'shorthand_property_identifier')
    .flatMap(aliasesAt);
  return aliases.length > 0 ? aliases : undefined;
}
