// Turns the text of a config file into checked values, with the line of every complaint.
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import * as z from 'zod';
import type { Diagnostic } from '../model/dna.js';
import { DnaError, messageOf } from '../model/errors.js';
import { entriesAt, isRecord } from '../model/loose.js';
import { clip, nearMatches } from '../model/text.js';
import { type Config, configSchema } from './schema.js';

type KeyPath = readonly PropertyKey[];

export interface ConfigFile {
  /** From the project's root. */
  path: string;
  values: Config;
  warnings: Diagnostic[];
  lineOf(key: KeyPath): number;
  /** Throws a DnaError that names the file, line and key; `problem` completes the sentence "<key> …". */
  reject(key: KeyPath, problem: string): never;
  warn(key: KeyPath, message: string): void;
}

function offsetOf(document: Document, key: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const part of key) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === part)
      : undefined;
    node = isSeq(node) ? node.items[Number(part)] : pair?.value;
    const marker = pair?.key ?? node;
    if (isNode(marker)) offset = marker.range?.[0] ?? offset;
  }
  return offset;
}

/** A key with nothing after it is one that the user has not filled in. */
function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value))
    return value
      .filter((item) => item !== null)
      .map((item) => (typeof item === 'number' ? String(item) : withoutBlanks(item)));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    entriesAt(value).flatMap(([key, item]) => (item === null ? [] : [[key, withoutBlanks(item)]])),
  );
}

const BANG_ADVICE = 'A pattern that starts with ! needs quotes';

/**
 * To YAML a bare `!keep.ts` is a tag on nothing; it becomes the pattern that it was meant as. Returns the offsets
 * of tags that stand before a value, as in `!my notes`, where we cannot tell.
 */
function restoreExceptions(document: Document): number[] {
  const doubtful: number[] = [];
  visit(document, {
    Scalar(_, node) {
      if (!node.tag?.startsWith('!')) return;
      if (node.source === '') node.value = node.tag;
      else doubtful.push(node.range?.[0] ?? 0);
    },
  });
  return doubtful;
}

function unwrap(schema: unknown): unknown {
  return schema instanceof z.ZodOptional ? schema.unwrap() : schema;
}

function knownKeys(schema: unknown, prefix = ''): string[] {
  const inner = unwrap(schema);
  return entriesAt(inner instanceof z.ZodObject ? inner.shape : {}).flatMap(([key, child]) => [
    prefix + key,
    ...knownKeys(child, `${prefix}${key}.`),
  ]);
}

function warnOfUnknownKeys(schema: unknown, value: unknown, at: string[], warn: ConfigFile['warn']): void {
  const inner = unwrap(schema);
  if (inner instanceof z.ZodArray && Array.isArray(value)) {
    for (const [index, item] of value.entries())
      warnOfUnknownKeys(inner.element, item, [...at, String(index)], warn);
  }
  for (const [key, item] of entriesAt(value)) {
    const path = [...at, key];
    if (inner instanceof z.ZodRecord) warnOfUnknownKeys(inner.valueType, item, path, warn);
    else if (!(inner instanceof z.ZodObject) || key === '$schema') continue;
    else if (Object.hasOwn(inner.shape, key)) warnOfUnknownKeys(inner.shape[key], item, path, warn);
    else {
      const siblings = Object.keys(inner.shape);
      const [sibling] = nearMatches(key, siblings);
      // The key may also be a right one in the wrong place.
      const elsewhere = knownKeys(configSchema).find(
        (known) => nearMatches(key, known.split('.').slice(-1)).length > 0,
      );
      const nearest = sibling ? [...at, sibling].join('.') : elsewhere;
      const advice = nearest ? `Did you mean ${nearest}?` : `The keys here are ${siblings.join(', ')}.`;
      warn(path, `unknown key ${path.join('.')}. ${advice}`);
    }
  }
}

/**
 * A file outside the project was chosen by the repository, and may be anything of the user's. So nothing of it is
 * quoted or used unless all of it is a config.
 */
export function parseConfig(path: string, text: string, isOutside = false): ConfigFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error', merge: true });
  const lineOf = (key: KeyPath) => lineCounter.linePos(offsetOf(document, key)).line || 1;
  const fail = (line: number, problem: string): never => {
    throw new DnaError(`${path}, line ${line}: ${problem}`);
  };
  const [syntax] = document.errors;
  const invalid = (line: number, detail: string) =>
    fail(line, `this is not valid YAML.${isOutside ? '' : ` ${detail}.`}`);
  if (syntax) {
    const { line } = lineCounter.linePos(syntax.pos[0]);
    const hasBang = /(^|[\s[,])!\S/.test(text.split('\n')[line - 1] ?? '');
    invalid(line, hasBang ? `${syntax.message}. ${BANG_ADVICE}` : syntax.message);
  }
  const warnings = restoreExceptions(document).map(
    (offset): Diagnostic => ({
      kind: 'config',
      path,
      line: lineCounter.linePos(offset).line,
      message: `YAML drops the first word of this value. ${BANG_ADVICE}.`,
    }),
  );
  let raw: unknown;
  try {
    raw = withoutBlanks(document.toJS() ?? {});
  } catch (error) {
    const line = text.split('\n').findIndex((each) => /(^|[\s[,])\*\S/.test(each)) + 1;
    invalid(line || 1, `${messageOf(error)}. A pattern that starts with * needs quotes`);
  }

  const warn: ConfigFile['warn'] = (key, message) =>
    warnings.push({ kind: 'config', path, line: lineOf(key), message });
  const reject: ConfigFile['reject'] = (key, problem) =>
    fail(lineOf(key), `${key.join('.') || 'the file'} ${problem}.`);
  const refuse: ConfigFile['warn'] = (key) =>
    fail(lineOf(key), 'this key is unknown, and a file outside the project must hold nothing but settings.');
  warnOfUnknownKeys(configSchema, raw, [], isOutside ? refuse : warn);
  const result = configSchema.safeParse(raw);
  for (const { path: key, message, code } of result.error?.issues ?? []) {
    if (isOutside) fail(lineOf(key), `a value under ${String(key[0] ?? 'the top')} ${message}.`);
    if (code === 'custom') reject(key, message);
    const found = key.reduce((value: unknown, part) => Object(value)[part], raw);
    reject(key, found === undefined ? message : `${message}, not ${clip(JSON.stringify(found), 40)}`);
  }
  return { path, values: result.data ?? {}, warnings, lineOf, reject, warn };
}
