// A formatter's options in words. Only known options with known values are told, so no other text of a config is.
import { entriesAt, stringsAt, valueAt } from '../../model/loose.js';
import { withoutComments } from './manifest.js';
import type { Package, Survey } from './survey.js';

export interface Layout {
  tabs?: unknown;
  indent?: unknown;
  width?: unknown;
  quotes?: unknown;
  semicolons?: unknown;
}

/** One formatter: the files that set it up, and where in them its layout is. */
export interface FormatTool {
  name: string;
  files: string[];
  /** Nothing where the file, which other tools share, does not set this one up. */
  read?(path: string, survey: Survey): Layout | undefined | Promise<Layout | undefined>;
  /** How a script, a hook or a CI job starts it. One that is run outranks one that is only configured. */
  runs?: RegExp;
  /** For a tool that is as often a linter alone: whether its config shows that it formats. */
  formats?(path: string, survey: Survey): boolean;
  /** It works beside a formatter, and takes the place of none. */
  complements?: boolean;
  /** Another tool that does all that this one does. */
  yieldsTo?: string;
  /** A toolchain's command that does too little where this tool is used, and the one to give for it. */
  replaces?: [standard: string, own: string];
}

/** Command lines that a project keeps in one file. */
export interface ScriptText {
  source: string;
  text: string;
}

/** Text formats write every value as a string, in any case and perhaps in quotes. */
const textOf = (value: unknown) => (typeof value === 'object' ? '' : String(value).replace(/["']/g, ''));
export const isOn = (value: unknown): boolean => /^(true|tabs?|always|for\w+)$/i.test(textOf(value));
const isNumber = (value: unknown) => /^[1-9]\d{0,3}$/.test(textOf(value));

export function inWords({ tabs, indent, width, quotes, semicolons }: Layout): string[] {
  return [
    isOn(tabs) ? 'tabs' : isNumber(indent) && `${textOf(indent)} spaces`,
    isNumber(width) && `width ${textOf(width)}`,
    (quotes === 'single' || quotes === 'double') && `${quotes} quotes`,
    semicolons !== undefined && (isOn(semicolons) ? 'semicolons' : 'no semicolons'),
  ].filter((words) => words !== false);
}

/** Reads each part of a layout from a dotted key; of several keys, the first that is set. */
export function layoutAt(config: unknown, keys: Partial<Record<keyof Layout, string>>): Layout {
  return Object.fromEntries(
    Object.entries(keys).map(([part, paths]) => [
      part,
      paths
        .split(' ')
        .map((path) => valueAt(config, ...path.split('.')))
        .find((value) => value !== undefined),
    ]),
  );
}

/** The `key: literal` pairs of a config that is a program or loosely written, up to any overrides. */
export function optionsIn(path: string, { documents }: Survey): Record<string, unknown> {
  const general = withoutComments(documents.text(path), '//').split(/\boverrides\b/)[0] ?? '';
  const pairs = general.matchAll(/(?:^|[{,])[ \t]*["']?(\w+)["']?[^\S\n]*[:=][ \t]*["']?(\w+)/gm);
  return Object.fromEntries(Array.from(pairs, ([, key, value]) => [key, value]).reverse());
}

/** Reads the layout from one table of a JSON or TOML file. */
export const fromTable =
  (table: string[], keys: Parameters<typeof layoutAt>[1]): FormatTool['read'] =>
  (path, { documents }) => {
    const config = valueAt(path.endsWith('.toml') ? documents.toml(path) : documents.json(path), ...table);
    return config ? layoutAt(config, keys) : undefined;
  };

/** The scripts that a JSON manifest keeps under these keys. */
export const scriptsUnder =
  (...keys: string[]) =>
  ({ path }: Package, { documents }: Survey): ScriptText[] => {
    const lines = keys.flatMap((key) =>
      entriesAt(documents.json(path), key).flatMap(([, each]) => stringsAt(each)),
    );
    return [{ source: path, text: lines.join('\n') }];
  };
