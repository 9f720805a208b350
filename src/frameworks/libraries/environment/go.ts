// Struct tags (envconfig, caarlos0/env, cleanenv, kong), and the bindings of viper and urfave/cli.
import { underscore } from '../../../languages/shared/inflect.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { EnvFact } from '../../../model/system-facts.js';
import type { Reader } from '../../framework.js';
import { callsOf, plainString } from '../../shared/calls.js';
import { UPPER_NAME } from './fallback.js';

const SIGN = /\benv(?:config)?:"|envconfig\.|BindEnv\(|EnvVars:/;
const PREFIX_TAG = /\benv(?:Prefix|-prefix):"(\w+)"|\benv:", ?prefix=(\w+)/;
const DEFAULT_TAG = /\b(?:envDefault|env-default|default):"|, ?default=/;
const ENVCONFIG_TAG = /\b(?:envconfig|default|required|split_words):"/;
/** Structs are not nested deeper than this, unless they hold each other. */
const DEEPEST = 4;

const tagOf = (field: SyntaxNode): string => field.field('tag')?.text ?? '';

/** What the fields that hold this field's struct put before its name. */
function prefixesOf(field: SyntaxNode, prefixed: SyntaxNode[], depth = DEEPEST): string[] {
  const type = field.closest('type_spec')?.field('name')?.text;
  const around = field.closest('field_declaration');
  const holders = around
    ? [around]
    : prefixed.filter((each) => each.field('type')?.text.replace('*', '') === type);
  if (holders.length === 0 || depth === 0) return [''];
  return holders.slice(0, DEEPEST).flatMap((holder) => {
    const [, one, other] = PREFIX_TAG.exec(tagOf(holder)) ?? [];
    return prefixesOf(holder, prefixed, depth - 1).map((outer) => outer + (one ?? other ?? ''));
  });
}

function tagged(root: SyntaxNode): EnvFact[] {
  const fields = root.descendants('field_declaration');
  const prefixed = fields.filter((field) => PREFIX_TAG.test(tagOf(field)));
  const processed = plainString(callsOf(root, /\benvconfig\.(?:Must)?Process\(/g)[0]?.args[0]);
  const given = /\bPrefix: +"(\w+)"/.exec(root.source)?.[1] ?? '';

  function namesOf(field: SyntaxNode): string[] {
    const tag = tagOf(field);
    const [, key, name] = /\b(env|envconfig):"(\w+)/.exec(tag) ?? [];
    if (key === 'env') return prefixesOf(field, prefixed).map((prefix) => given + prefix + name);
    // envconfig names a field that has no tag after the field, which takes knowing the prefix.
    const isPlain = /^(?:\[\])?(?:string|bool|u?int\d*|float\d+|time\.Duration)$/.test(
      field.field('type')?.text ?? '',
    );
    const isNamedByField =
      processed !== undefined &&
      isPlain &&
      ENVCONFIG_TAG.test(field.parent?.text ?? '') &&
      !tag.includes('ignored:');
    const own = isNamedByField ? /^[A-Z]\w*/.exec(field.text)?.[0] : undefined;
    const last = name ?? (own && tag.includes('split_words:"true"') ? underscore(own) : own);
    return last ? [(processed ? `${processed}_${last}` : last).toUpperCase()] : [];
  }

  return fields.flatMap((field) =>
    namesOf(field).map((name) => ({ name, line: field.line, hasDefault: DEFAULT_TAG.test(tagOf(field)) })),
  );
}

function bound(root: SyntaxNode): EnvFact[] {
  return callsOf(root, /\.BindEnv\(|\bEnvVars: +\[\]string\{/g).flatMap(({ args, line }) =>
    args.map(plainString).flatMap((name) => (name && UPPER_NAME.test(name) ? { name, line } : [])),
  );
}

export const read: Reader = ({ root }) =>
  SIGN.test(root.source) ? { envVars: [...tagged(root), ...bound(root)] } : undefined;
