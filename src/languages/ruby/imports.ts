import { posix } from 'node:path';
import type { ImportFact } from '../../model/facts.js';
import type { SyntaxNode } from '../syntax/node.js';
import { argumentsOf, calleeOf } from './syntax.js';

/** The forms of an import whose path starts at the file's folder, and at the application's root. */
export const RELATIVE = 'relative';
export const FROM_ROOT = 'from-root';

/** Stand-ins for the file's folder and the root while a path is worked out. */
const HERE = '\0';
const ROOT = '\u0001';
const LOADS = /^(require|require_relative|require_dependency|load|autoload)$/;

function joined(parts: (SyntaxNode | undefined)[], separator: string): string | undefined {
  const values = parts.map(evaluate);
  return values.includes(undefined) ? undefined : values.join(separator);
}

/** The path that an expression gives, where the source alone decides it. */
function evaluate(node: SyntaxNode | undefined): string | undefined {
  if (!node) return undefined;
  if (node.type === 'string_content') return node.text;
  if (/^(string|interpolation|parenthesized_statements)$/.test(node.type))
    return joined(node.namedChildren, '');
  if (node.type === 'binary' && node.child('+')) return joined([node.field('left'), node.field('right')], '');
  if (node.text === '__dir__') return HERE;
  if (node.text === '__FILE__') return `${HERE}/file`;
  if (node.text === 'Rails.root') return ROOT;
  const receiver = node.field('receiver');
  const parts = argumentsOf(node);
  const callee = calleeOf(node);
  if (!/^(::)?File$/.test(receiver?.text ?? '')) {
    return callee === 'join' || callee === 'to_s' ? joined([receiver, ...parts], '/') : undefined;
  }
  if (callee === 'join' || callee === 'expand_path')
    return joined(callee === 'join' ? parts : parts.reverse(), '/');
  return callee === 'dirname' && parts.length === 1 ? evaluate(parts[0])?.concat('/..') : undefined;
}

function importOf(call: SyntaxNode): ImportFact | undefined {
  const callee = calleeOf(call);
  if (!LOADS.test(callee)) return undefined;
  const isAutoload = callee === 'autoload';
  if (!isAutoload && !/^(Kernel)?$/.test(call.field('receiver')?.text ?? '')) return undefined;
  const path = evaluate(argumentsOf(call)[isAutoload ? 1 : 0]);
  // Many classes have a `load` of their own.
  if (!path || (callee === 'load' && !path.endsWith('.rb'))) return undefined;
  const anchor = [HERE, ROOT].find((each) => path.startsWith(each));
  const form = anchor === ROOT ? FROM_ROOT : anchor || callee === 'require_relative' ? RELATIVE : undefined;
  return {
    specifier: anchor ? posix.normalize(`./${path.slice(1)}`) : path,
    kind: isAutoload ? 'dynamic' : 'import',
    names: [],
    line: call.line,
    ...(call.closest('method', 'singleton_method', 'block', 'do_block') && { deferred: true }),
    ...(form && { form }),
  };
}

export const findImports = (calls: readonly SyntaxNode[]): ImportFact[] =>
  calls.flatMap((call) => importOf(call) ?? []);
