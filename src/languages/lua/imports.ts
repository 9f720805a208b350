import { append, unique } from '../../model/collections.js';
import type { Binding, ImportFact } from '../../model/facts.js';
import type { SyntaxNode } from '../syntax/node.js';
import { argumentsOf, assignmentsOf, calleeOf, FUNCTIONS, keyOf, pathOf, stringOf } from './syntax.js';

/** The forms of a name that is no module's full one: a file's path, and the end of `require(here .. '.part')`. */
export const FILE = 'file';
export const BESIDE = 'beside';
/** The start of `require('shop.locales.' .. name)`, which may load any module of that folder. */
export const FOLDER = 'folder';
/** What is handed to a function such as `lazy_require`, and may be no module at all. */
export const WRAPPED = 'wrapped';

const LOADER = /\b(?:dofile|loadfile|\w{0,20}require\w{0,20})\b/g;
const OWN_PREFIX = /\.\.\.|path|base|dir|folder|prefix|root|here|cwd|package/i;

function specifierOf(
  argument: SyntaxNode | undefined,
  loader: string,
): Pick<ImportFact, 'specifier' | 'form'> | undefined {
  const isJoined = argument?.type === 'binary_expression' && argument.child('..') !== undefined;
  const start = isJoined ? stringOf(argument.field('left')) : undefined;
  if (start && loader === 'require' && /^[\w.-]+\.$/.test(start))
    return { specifier: start.slice(0, -1), form: FOLDER };
  const isBeside = isJoined && OWN_PREFIX.test(argument.field('left')?.text ?? '');
  const specifier = stringOf(isBeside ? argument.field('right') : argument)?.replace(/^[./]+(?<!\.\.\/)/, '');
  if (!specifier || !/^[\w./@-]+$/.test(specifier)) return undefined;
  if (loader.endsWith('file')) return { specifier, form: FILE };
  return { specifier, form: isBeside ? BESIDE : loader === 'require' ? undefined : WRAPPED };
}

/** The variable or field that a value is given to. `pcall` gives its result second. */
function targetOf(value: SyntaxNode, isProtected: boolean): string[] | undefined {
  const { parent } = value;
  if (parent?.type === 'field') {
    const isReturned = parent.parent?.parent?.parent?.type === 'return_statement';
    return isReturned ? ['', parent.field('name')?.text ?? ''] : undefined;
  }
  const all = parent?.parent?.type === 'assignment_statement' ? assignmentsOf(parent.parent) : [];
  const at = all.findIndex((each) => each.value === value);
  return at < 0 ? undefined : pathOf(all[at + Number(isProtected)]?.target);
}

function importAt(name: SyntaxNode, moduleName: string | undefined): ImportFact[] {
  const outer = name.parent?.type === 'arguments' ? name.parent.parent : undefined;
  const isProtected = calleeOf(outer) === 'pcall';
  const call = isProtected ? outer : name.parent?.type === 'function_call' ? name.parent : undefined;
  const named = call && specifierOf(argumentsOf(call)[Number(isProtected)], name.text);
  if (!call || !named) return [];
  const member = keyOf(call.parent);
  const value = (member && call.parent) || call;
  const [owner, field, deeper] = targetOf(value, isProtected) ?? [];
  const deferred = call.closest(...FUNCTIONS) !== undefined;
  const fact = { ...named, line: call.line, ...((deferred || named.form === WRAPPED) && { deferred: true }) };
  if (named.form === FOLDER) return [{ ...fact, kind: 'dynamic', names: [] }];
  const taken = member ?? 'default';
  if (!deferred && value.parent?.parent?.type === 'return_statement')
    return [
      {
        ...fact,
        kind: 'reexport',
        names: [{ name: taken, as: 'default' }, ...(member ? [] : [{ name: '*' }])],
      },
    ];
  if (!deferred && field && !deeper && (owner === moduleName || owner === ''))
    return [{ ...fact, kind: 'reexport', names: [{ name: taken, as: field }] }];
  const local = field === undefined ? owner : undefined;
  const names: Binding[] = local
    ? [{ name: taken, as: local }]
    : member
      ? [{ name: 'default', as: '', members: [member] }]
      : [];
  return [{ ...fact, kind: isProtected ? 'dynamic' : 'import', names }];
}

export function findImports(root: SyntaxNode, moduleName: string | undefined): ImportFact[] {
  const imports = root
    .spelled(new Set(root.source.match(LOADER)), 'identifier')
    .flatMap((name) => importAt(name, moduleName));
  const modules = imports.flatMap(({ names }) => names.filter(({ name, as }) => name === 'default' && as));
  const members = new Map<string, string[]>();
  for (const name of root.spelled(new Set(modules.map(({ as = '' }) => as)), 'identifier')) {
    const key = name.fieldName === 'table' && keyOf(name.parent);
    if (key) append(members, name.text, key);
  }
  for (const binding of modules)
    binding.members = members.has(binding.as ?? '') ? unique(members.get(binding.as ?? '') ?? []) : undefined;
  return imports;
}
