// Modules that a file names without importing them: in JSDoc, and as the script of a worker or a child process.
import type { Binding, ImportFact } from '../../model/facts.js';
import type { SyntaxNode } from '../syntax/node.js';
import { argumentsOf, literalOf } from './nodes.js';

/** The form of a path that may as well lead to a built file or an asset, and so is never unresolved. */
export const LOCATED = 'located';

const MAY_IMPORT_IN_DOC = /@import\s|\{[^{}\n]{0,200}\bimport\(/;
const DOC_IMPORT =
  /@import\s([^'"@]{1,2000}?)\bfrom\s*["']([^"'\n]+)["']|\bimport\(["']([^"'\n]+)["']\)(?:\.([\w$]+))?/g;
const MAY_LOCATE = /new URL\(\s*["'`]|Worker\(|\bfork\(|require\.resolve\(|importScripts\(/;
const RUNS_SCRIPT = /(^|\.)((Shared)?Worker|fork|importScripts)$/;
const SCRIPT = /\.[cm]?[jt]sx?$/;

function bindingsIn(clause: string): Binding[] {
  const [before = '', listed = ''] = clause.replace(/\n\s*\*(?! as)/g, ' ').split(/[{}]/);
  const whole = /(\* as )?([\w$]+)/.exec(before);
  return [
    ...(whole ? [{ name: whole[1] ? '*' : 'default', as: whole[2] }] : []),
    ...Array.from(listed.matchAll(/([\w$]+)(?: as ([\w$]+))?/g), ([, name = '', as]) => ({
      name,
      ...(as && { as }),
    })),
  ];
}

/** `@import { A } from './a'`, and `import('./a').A` as the type of a tag. */
export function documentedImports(root: SyntaxNode): ImportFact[] {
  const comments = MAY_IMPORT_IN_DOC.test(root.source) ? root.descendants('comment') : [];
  return comments
    .filter(({ text }) => text.startsWith('/**'))
    .flatMap(({ text, start }) =>
      Array.from(text.matchAll(DOC_IMPORT)).flatMap(
        ({ 1: clause, 2: from, 3: called, 4: member, index }): ImportFact[] => {
          const tag = text.slice(text.lastIndexOf('@', index), index);
          if (called && !/^@(?!example)\w+\s*\{/.test(tag)) return [];
          const names = clause ? bindingsIn(clause) : member ? [{ name: member }] : [];
          return [
            {
              specifier: from ?? called ?? '',
              kind: 'import',
              names,
              line: root.lineAt(start + index),
              typeOnly: true,
            },
          ];
        },
      ),
    );
}

/** A literal, or one that is joined to the file's own folder. */
function pathIn(node: SyntaxNode | undefined): string | undefined {
  const [first, ...rest] = argumentsOf(node);
  if (!/^(__dirname|import\.meta\.dirname)$/.test(first?.text ?? '')) return literalOf(node);
  const parts = rest.map(literalOf);
  return parts.includes(undefined) ? undefined : parts.join('/');
}

function locatedBy(call: SyntaxNode): string | undefined {
  const callee = (call.field('constructor') ?? call.field('function'))?.text ?? '';
  const [first, second] = argumentsOf(call);
  if (callee === 'require.resolve') return literalOf(first)?.match(/^\.\.?\/.*/)?.[0];
  const isScript = callee === 'URL' ? second?.text === 'import.meta.url' : RUNS_SCRIPT.test(callee);
  const path = isScript ? pathIn(first) : undefined;
  const isWorker =
    callee !== 'URL' || RUNS_SCRIPT.test(call.parent?.parent?.field('constructor')?.text ?? '');
  if (!path || !(isWorker || SCRIPT.test(path))) return undefined;
  return /^([./]|[@~]\/)/.test(path) ? path : `./${path}`;
}

export function locatedScripts(root: SyntaxNode): ImportFact[] {
  const calls = MAY_LOCATE.test(root.source) ? root.descendants('new_expression', 'call_expression') : [];
  return calls.flatMap((call) => {
    const specifier = locatedBy(call);
    return specifier ? { specifier, kind: 'dynamic', names: [], line: call.line, form: LOCATED } : [];
  });
}
