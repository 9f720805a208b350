// The messages of a translation file, each with the key by which code asks for it.
import type { Documents } from '../host/documents.js';
import { stringAt } from '../model/loose.js';
import { extensionOf } from '../model/paths.js';

export interface Message {
  /** From the outermost name to the message's own. For gettext, the text in the source language. */
  key: string[];
  text: string;
}

/** A member of one of these names holds the text, or a form of it, and is no part of the key. */
const WRAPPER =
  /^(#text|message|defaultMessage|value|string|segment|source|target|translation|zero|one|two|few|many|other|\d+)$/;
const KEY_MEMBERS = ['@name', '@resname', '@id', 'id'];
/** YAML's aliases can make a small file a huge tree. */
const MOST_NODES = 200_000;
const DEEPEST_KEY = 12;

/** Of an XML element, with or without attributes. */
const textOf = (element: unknown): string | undefined => stringAt(element) ?? stringAt(element, '#text');

/** Java's tools write every letter beyond ASCII as `\u00e9`, and `\n` would join two words. */
function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|([nrt])|(.))/g, (_, code, space, other) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : space ? ' ' : other,
  );
}

function flatten(root: unknown): Message[] {
  const messages: Message[] = [];
  const queue: [value: unknown, key: string[]][] = [[root, []]];
  for (const [value, key] of queue) {
    if (typeof value === 'string' && key.length > 0) messages.push({ key, text: value });
    if (typeof value !== 'object' || value === null) continue;
    if (queue.length > MOST_NODES || key.length > DEEPEST_KEY) continue;
    const members = new Map<string, unknown>(Object.entries(value));
    // In XLIFF the id is often a mere number, and code asks by the source text.
    const [source, target] = ['source', 'target'].map((name) => textOf(members.get(name)));
    if (source && target) messages.push({ key: [source], text: target });
    const own = KEY_MEMBERS.map((name) => members.get(name)).find((name) => typeof name === 'string');
    // An element of a list says its own key, where a map has it outside.
    const isNamed =
      own !== undefined && [...members.keys()].some((name) => name === 'item' || WRAPPER.test(name));
    for (const [name, member] of members) {
      if (isNamed) queue.push([member, [own]]);
      else queue.push([member, WRAPPER.test(name) || name === 'item' ? key : [...key, name]]);
    }
  }
  return messages;
}

function gettextMessages(text: string): Message[] {
  const messages: Message[] = [];
  let id = '';
  // A long string goes on in the next line.
  for (const [, keyword, value = ''] of text
    .replace(/"[ \t]*\n[ \t]*"/g, '')
    .matchAll(/^[ \t]*(msgid|msgid_plural|msgstr(?:\[\d\])?)[ \t]+"(.*)"[ \t]*$/gm)) {
    if (keyword === 'msgid') id = value;
    if (id && value) messages.push({ key: [id], text: unescaped(value) });
  }
  return messages;
}

/** `key = text` with any quotes and any of `=`, `:` and `=>`: properties, Fluent, `.strings` and tables in code. */
const ASSIGNMENT = /^[ \t]*["']?([\w.-]{1,200}|(?<=["'])[^"'\n]{1,200})["']?[ \t]*(?:=>|[=:])(.+)$/gm;

export async function messagesOf(path: string, text: string, documents: Documents): Promise<Message[]> {
  const extension = extensionOf(path);
  if (/^\.(json|arb)$/.test(extension)) return flatten(documents.json(path));
  if (/^\.ya?ml$/.test(extension)) return flatten(await documents.yaml(path));
  if (/^\.(xml|xlf|xliff|resx)$/.test(extension)) return flatten(await documents.xml(path));
  if (extension === '.toml') return flatten(documents.toml(path));
  if (/^\.pot?$/.test(extension)) return gettextMessages(text);
  // A backslash at the end of a line carries the text on, as indentation does in Fluent.
  const joined = text.replace(/\\\n[ \t]*/g, '');
  const lines = extension === '.ftl' ? joined.replace(/\n +(?=[^\s.])/g, ' ') : joined;
  return Array.from(lines.matchAll(ASSIGNMENT), ([, key = '', value = '']) => ({
    key: [key],
    text: unescaped(value),
  }));
}
