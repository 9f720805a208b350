// JavaScript reads variables as properties, or declares them in a schema: zod, envalid, t3-env, convict.
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { ImportFact } from '../../../model/facts.js';
import type { EnvFact } from '../../../model/system-facts.js';
import { captures } from '../../../model/text.js';
import type { Reader } from '../../framework.js';
import { callsOf, matchesInCode } from '../../shared/calls.js';
import { envRead, UPPER_NAME } from './fallback.js';

const ENVIRONMENT = String.raw`(?:process|Bun|import\.meta)\.env`;
const PROPERTY = new RegExp(String.raw`\b${ENVIRONMENT}[?!]?\.([A-Za-z_]\w*)\b(?!\()`, 'g');
const ALIASED_PROPERTY = /(?<![\w$.])env\??\.([A-Z][A-Z\d_]+)\b/g;
const WHOLE = new RegExp(String.raw`= ${ENVIRONMENT}\b(?![.[?])`, 'g');
const ALIAS =
  /\benv = process\.env\b(?![.[?])|\{ env \} (?:= process\b|from ['"](?:(?:node:)?process|\$env\/dynamic))/;
/** Vite sets these itself. */
const BUILT_IN = /^import\.meta\.env\W+(?:MODE|DEV|PROD|SSR|BASE_URL)$/;
const VALIDATED = /(?<![\w$])([\w$]+)\.(?:safeParse|parse|validate)\(process\.env\b/g;
const CLEANED = /\bcleanEnv\(process\.env, ([\w$]+)/g;

function properties(root: SyntaxNode, pattern: RegExp): EnvFact[] {
  return matchesInCode(root, pattern).flatMap(({ 0: text, 1: name = '', index }) => {
    const member = root.nodeAt(index + text.length - 1).parent;
    return member?.type === 'member_expression' && !BUILT_IN.test(text) ? envRead(name, member, index) : [];
  });
}

function destructured(root: SyntaxNode): EnvFact[] {
  return matchesInCode(root, WHOLE).flatMap(({ index }) => {
    const pattern = root.nodeAt(index).previous;
    return partsOf(pattern?.type === 'object_pattern' ? pattern : undefined).flatMap((part) => {
      const name = /^\w+/.exec(part.text)?.[0];
      const hasDefault = part.text.includes('=');
      return name ? { name, line: part.line, ...(hasDefault && { hasDefault }) } : [];
    });
  });
}

function declared(root: SyntaxNode): EnvFact[] {
  const names = new Set([VALIDATED, CLEANED].flatMap((pattern) => captures(root.source, pattern)));
  const schemas = [
    ...callsOf(root, /\b(?:cleanEnv|createEnv)\(/g).map(({ list }) => list),
    ...(names.size > 0 ? root.spelled(names, 'identifier') : []).flatMap(({ parent }) =>
      parent?.type === 'variable_declarator' ? parent : [],
    ),
    ...matchesInCode(root, /\)\s{0,40}\.(?:safeParse|parse)\(process\.env\b/g).flatMap(
      ({ index }) => root.nodeAt(index).closest('call_expression') ?? [],
    ),
  ];
  return schemas
    .flatMap((schema) => schema.descendants('pair'))
    .flatMap((pair) => {
      const [name = '', value] = [pair.field('key')?.text, pair.field('value')];
      if (!UPPER_NAME.test(name) || value?.type !== 'call_expression') return [];
      const hasDefault = /\.default\(|\bdefault:/.test(value.text);
      return { name, line: pair.line, ...(hasDefault && { hasDefault }) };
    });
}

function ofConvict(root: SyntaxNode): EnvFact[] {
  if (!root.source.includes('convict')) return [];
  return matchesInCode(root, /\benv: ['"](\w+)['"]/g).map(({ 1: name = '', index }) => ({
    name,
    line: root.lineAt(index),
    hasDefault: /\bdefault: (?!null|undefined)/.test(root.nodeAt(index).closest('object')?.text ?? ''),
  }));
}

/** SvelteKit hands them out as a module's exports. */
const imported = (imports: ImportFact[]): EnvFact[] =>
  imports.flatMap(({ specifier, names, line }) =>
    specifier.startsWith('$env/static/')
      ? names.flatMap(({ name }) => (name === '*' ? [] : { name, line }))
      : [],
  );

export const read: Reader = ({ root, facts }) => {
  if (!/[.$]env\b|convict|\{ env \}/.test(root.source)) return undefined;
  return {
    envVars: [
      ...properties(root, PROPERTY),
      ...(ALIAS.test(root.source) ? properties(root, ALIASED_PROPERTY) : []),
      ...destructured(root),
      ...declared(root),
      ...ofConvict(root),
      ...imported(facts.imports),
    ],
  };
};
