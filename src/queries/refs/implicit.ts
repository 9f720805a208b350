// Members that the language calls without their name: constructors, operators and hooks.
import type { Analysis } from '../../analyze.js';
import { memoize } from '../../model/collections.js';
import { type Family, familyOf } from '../../model/families.js';
import { type Definition, definitionsIn } from '../../model/lookup.js';
import { lastPart } from '../../model/text.js';
import type { Use } from '../answers.js';
import { sourceOf } from '../lookup.js';
import { escaped } from './occurrences.js';

/** These run where their owner's name is called. */
const CONSTRUCTORS: Record<Family, RegExp> = {
  web: /^constructor$/,
  python: /^__(init|new|post_init)__$/,
  php: /^__construct$/,
  ruby: /^initialize$/,
  swift: /^init$/,
  scala: /^(un)?apply$/,
};
const UNNAMED: Record<Family, RegExp> = {
  web: /^(toString|toJSON|valueOf|\[Symbol\.\w+\])$/,
  python: /^__\w+__$/,
  php: /^__/,
  ruby: /^(\W+|to_(s|str|a|ary|proc)|each|hash|method_missing|respond_to_missing\?|included|extended|inherited)$/,
  lua: /^__/,
  swift: /^(\W+|subscript|deinit|callAsFunction)$/,
  dart: /^(\W+|operator\b.*|call|toString)$/,
  c: /^(operator\b|~)/,
  csharp: /^(operator\b|this$|(Dispose(Async)?|Deconstruct|GetEnumerator|GetAwaiter|ToString)$)/,
  scala: /^(\W+|unary_.|update|(un)?apply(Seq)?)$/,
};
const MODIFIER = /^[^=({]*\b(operator|implicit|given)\s/;

const dialect = ({ file: { language } }: Definition) =>
  language === 'scala' ? language : familyOf(language);
const NAMED_AS_OWNER = new Set(['java', 'csharp', 'cpp', 'dart']);

function isConstructor(definition: Definition): boolean {
  const [{ name, parent }] = definition.parts;
  if (name === parent && NAMED_AS_OWNER.has(definition.file.language)) return true;
  return CONSTRUCTORS[dialect(definition)]?.test(name) === true;
}

export function isCalledUnnamed(analysis: Analysis, definition: Definition): boolean {
  const {
    file,
    parts: [{ name, parent, loc }],
  } = definition;
  if (parent && (isConstructor(definition) || UNNAMED[dialect(definition)]?.test(name))) return true;
  if (file.language !== 'kotlin' && file.language !== 'scala') return false;
  const head = sourceOf(analysis, file.path)
    .split('\n')
    .slice(loc.start - 1, loc.end)
    .find((line) => line.includes(name));
  return MODIFIER.test(head ?? '');
}

/** The uses of a constructor's owner that make one. In Scala the same words may build or match. */
export async function constructions(
  analysis: Analysis,
  definition: Definition,
  usesOf: (owner: Definition) => Promise<Use[]>,
): Promise<Use[]> {
  const name = lastPart(lastPart(definition.parts[0].parent ?? ''), '::');
  if (!name || !isConstructor(definition)) return [];
  const [owner] = definitionsIn([definition.file], (each) => each.name === name && each.kind !== 'method');
  const linesOf = memoize((path: string) => sourceOf(analysis, path).split('\n'));
  return (owner ? await usesOf(owner) : []).flatMap((use) => {
    const word = escaped(use.alias ?? name);
    const making = new RegExp(
      `\\bnew [\\w.\\\\]*${word}\\b|\\b${word}(?:(?:<[^()]*>|\\[[^()]*\\])?\\(|\\.new\\b)`,
    );
    if (use.kind === 'import' || !making.test(linesOf(use.path)[use.line - 1] ?? '')) return [];
    if (use.path === definition.file.path && definition.parts.some(({ loc }) => loc.start === use.line))
      return [];
    const alias = use.alias ?? (name === definition.parts[0].name ? undefined : name);
    return {
      ...use,
      ...(alias && { alias }),
      ...(dialect(definition) === 'scala' && { kind: 'possible' as const }),
    };
  });
}
