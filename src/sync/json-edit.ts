// Adds an entry to somebody's JSON file, or takes it out, so that the two leave every byte as it was.
// Nothing records what the file held before, so the layout has to: a container that we made has its entry on a
// new line, while one that was there, empty, gets it right behind its bracket.
import { findNodeAtLocation, type JSONPath, type Node, type ParseError, parseTree } from 'jsonc-parser';
import { DnaError } from '../model/errors.js';

/** A file of settings, as it stands between two edits. */
export interface Settings {
  path: string;
  text: string | undefined;
  lineEnd: string;
}

/** As the last step of a path, the end of an array. */
export const APPEND = -1;

function refuse({ path, text = '' }: Settings, offset: number, cause: string): never {
  const line = text.slice(0, offset).split('\n').length;
  throw new DnaError(`${path}, line ${line}: ${cause}. Nothing was written.`);
}

export function nodeAt(settings: Settings, path: JSONPath): Node | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(settings.text ?? '', errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) refuse(settings, errors[0].offset, 'not valid JSON');
  return root && findNodeAtLocation(root, path);
}

const endOf = (node: Node): number => node.offset + node.length;

const wrapped = (path: JSONPath, value: unknown): unknown =>
  path.reduceRight((inner, step) => (step === APPEND ? [inner] : { [step]: inner }), value);

export function withEntry(settings: Settings, path: JSONPath, value: unknown): Settings {
  const { text = '', lineEnd } = settings;
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const print = (content: unknown, indent: string) =>
    JSON.stringify(content, null, unit).replaceAll('\n', lineEnd + indent);
  const depth = path.findLastIndex((_, at) => nodeAt(settings, path.slice(0, at)));
  const container = depth < 0 ? undefined : nodeAt(settings, path.slice(0, depth));
  // Only a file that we made ends with a line end.
  if (!container)
    return {
      ...settings,
      text: text + print(wrapped(path, value), '') + (settings.text === undefined ? '\n' : ''),
    };

  const [step, ...rest] = path.slice(depth);
  const type = step === APPEND ? 'array' : 'object';
  if (container.type !== type)
    refuse(settings, container.offset, `${path[depth - 1] ?? 'the file'} must be an ${type}`);
  const last = container.children?.at(-1);
  const indent = unit.repeat(depth + 1);
  const entry = (step === APPEND ? '' : `${JSON.stringify(step)}: `) + print(wrapped(rest, value), indent);
  const at = last ? endOf(last) : container.offset + 1;
  return {
    ...settings,
    text: text.slice(0, at) + (last ? `,${lineEnd}${indent}` : '') + entry + text.slice(at),
  };
}

/** Also takes out the containers that were made for the entry, up to the file itself. */
export function withoutEntry(settings: Settings, path: JSONPath): Settings {
  const { text = '' } = settings;
  const node = nodeAt(settings, path);
  if (!node) return settings;
  const entry = node.parent?.type === 'property' ? node.parent : node;
  const cut = (from: number, to: number, kept = '') => ({
    ...settings,
    text: text.slice(0, from) + kept + text.slice(to),
  });
  const container = entry.parent;
  if (!container) {
    const isOurs = entry.offset === 0 && /^[\r\n]+$/.test(text.slice(endOf(entry)));
    return isOurs ? { ...settings, text: undefined } : cut(entry.offset, endOf(entry));
  }

  const siblings = container.children ?? [];
  const [before, after] = [-1, 1].map((step) => siblings[siblings.indexOf(entry) + step]);
  // A comment between two entries is the user's.
  const commentIn = (from: number, to: number) => {
    const gap = text.slice(from, to).replace(/^\s*,/, '');
    return gap.trim() === '' ? '' : gap;
  };
  if (before) return cut(endOf(before), endOf(entry), commentIn(endOf(before), entry.offset));
  if (after) return cut(entry.offset, after.offset, commentIn(endOf(entry), after.offset));
  const wasMadeForIt =
    /^\s+$/.test(text.slice(container.offset + 1, entry.offset)) &&
    commentIn(endOf(entry), endOf(container) - 1) === '';
  return wasMadeForIt ? withoutEntry(settings, path.slice(0, -1)) : cut(entry.offset, endOf(entry));
}
