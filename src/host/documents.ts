// Manifests and tool configs of the analysed tree, each parsed once. One that is broken reads as absent
// and leaves a diagnostic.
import { type ParseError, parse as parseJsonc, printParseErrorCode } from 'jsonc-parser';
import { memoize } from '../model/collections.js';
import type { Diagnostic } from '../model/dna.js';
import { messageOf } from '../model/errors.js';
import { LIMITS, megabytes } from '../model/limits.js';
import { decode } from './decode.js';
import type { FileTree } from './file-tree.js';
import { parseToml } from './toml.js';

export interface Documents {
  text(path: string): string | undefined;
  /** Comments and trailing commas are allowed. */
  json(path: string): unknown;
  toml(path: string): unknown;
  yaml(path: string): Promise<unknown>;
  /** Attributes are keys that start with `@`; every value is a string. */
  xml(path: string): Promise<unknown>;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const value: unknown = parseJsonc(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [first] = errors;
    if (!first) return value;
    const line = text.slice(0, first.offset).split('\n').length;
    throw Object.assign(new Error(printParseErrorCode(first.error)), { line });
  }
}

async function loadYamlParser(): Promise<(text: string) => unknown> {
  return (await import('./yaml.js')).parseYaml;
}

async function loadXmlParser(): Promise<(text: string) => unknown> {
  const { XMLParser } = await import('fast-xml-parser');
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    parseTagValue: false,
    // Also turns on `&#233;`, which is plain XML. Maven takes the names of HTML too.
    htmlEntities: true,
  });
  return (text) => parser.parse(text, true);
}

export function openDocuments(tree: FileTree, report: (diagnostic: Diagnostic) => void): Documents {
  const text = memoize((path: string) => {
    const result = tree.read(path, LIMITS.documentBytes);
    if (result.status === 'read') {
      const decoded = decode(result.bytes);
      if (decoded.guessed)
        report({ kind: 'encoding', path, message: `not UTF-8; read as ${decoded.guessed}` });
      return decoded.text;
    }
    if (result.status !== 'absent') {
      const reason =
        result.status === 'refused' ? result.reason : `it is over ${megabytes(LIMITS.documentBytes)}`;
      report({ kind: 'manifest', path, message: `not read: ${reason}` });
    }
    return undefined;
  });
  const parse = (path: string, format: string, parser: (text: string) => unknown): unknown => {
    const source = text(path);
    try {
      return source === undefined ? undefined : parser(source);
    } catch (error) {
      // Only the first line: parsers go on to quote the source, which may hold a secret.
      const message = `not valid ${format}: ${messageOf(error).split('\n')[0]}`;
      const line = error instanceof Error && 'line' in error ? { line: Number(error.line) } : {};
      report({ kind: 'manifest', path, message, ...line });
      return undefined;
    }
  };
  const withParser = (format: string, load: () => Promise<(text: string) => unknown>) =>
    memoize(async (path: string) => (tree.has(path) ? parse(path, format, await load()) : undefined));
  return {
    text,
    json: memoize((path: string) => parse(path, 'JSON', parseJson)),
    toml: memoize((path: string) => parse(path, 'TOML', parseToml)),
    yaml: withParser('YAML', loadYamlParser),
    xml: withParser('XML', loadXmlParser),
  };
}
