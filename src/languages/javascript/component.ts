// Single-file components. The grammar sees the script blocks in place, with everything around them blanked.
import type { SymbolFact } from '../../model/facts.js';
import type { Extractor, Markup } from '../language.js';
import { blank, type Span } from '../syntax/layout.js';
import { extractScript } from './extract.js';
import { addMarkup } from './markup.js';
import { repair } from './repair.js';

interface ScriptBlock extends Span {
  attributes: string;
}

/** A quoted attribute may hold `>`, as `generic="T extends Map<K, V>"` does. */
const TAG = /<!--|<(\/?)(script|style|template|svelte:head)(?=[\s>])((?:"[^"]*"|'[^']*'|[^"'<>])*)>/g;
const NOT_CODE = /\btype\s*=\s*["']?(?!module|[\w/]*(?:java|type)script)\w/;
const SOURCE_ATTRIBUTE = /(?:^|\s)src\s*=\s*["']([^"']+)/;

/** Scripts inside a template or the document's head belong to the page, not to the component. */
export function scriptBlocks(text: string): ScriptBlock[] {
  const blocks: ScriptBlock[] = [];
  const tags = new RegExp(TAG);
  let depth = 0;
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    const [, closes, name, attributes = ''] = tag;
    const start = tags.lastIndex;
    const isEmpty = attributes.endsWith('/');
    if (name === 'template' || name === 'svelte:head') {
      if (!isEmpty) depth = Math.max(0, depth + (closes ? -1 : 1));
    } else if (!closes) {
      const found = isEmpty ? start : text.indexOf(name ? `</${name}` : '-->', start);
      const end = found < 0 ? text.length : found;
      if (name === 'script' && depth === 0 && !NOT_CODE.test(attributes))
        blocks.push({ start, end, attributes });
      tags.lastIndex = end;
    }
  }
  return blocks;
}

function onlyScripts(text: string, blocks: ScriptBlock[]): string {
  let shown = '';
  for (const { start, end } of blocks) {
    shown += blank(text.slice(shown.length, start)) + text.slice(start, end);
    // Two blocks can share a line.
    if (end < text.length) shown += ';';
  }
  return shown + blank(text.slice(shown.length));
}

interface ComponentDialect {
  markup: Markup;
  /** Tells by its attributes whether a block's exports are those of the module. */
  exportsNames(attributes: string): boolean;
  blocksOf?(text: string): ScriptBlock[];
}

export function componentExtractor({
  markup,
  exportsNames,
  blocksOf = scriptBlocks,
}: ComponentDialect): Extractor {
  return {
    grammar: ({ text }) =>
      blocksOf(text).some(({ attributes }) => /\blang\s*=\s*["']?(?:ts|typescript)\b/.test(attributes))
        ? 'typescript'
        : 'tsx',
    prepare: ({ text }) => onlyScripts(text, blocksOf(text)),
    repair,
    extract(root, { text }) {
      // The markup may use as a value what the script uses only as a type.
      const facts = extractScript(root, { elidesImports: false });
      const lineAt = (offset: number) => text.slice(0, offset).split('\n').length;
      for (const { start, end, attributes } of blocksOf(text)) {
        const [first, last] = [lineAt(start), lineAt(end)];
        const specifier = SOURCE_ATTRIBUTE.exec(attributes)?.[1];
        if (specifier)
          facts.imports.push({ specifier, kind: 'import', names: [{ name: 'default' }], line: first });
        if (exportsNames(attributes)) continue;
        for (const symbol of facts.symbols) {
          if (symbol.loc.start < first || symbol.loc.start > last) continue;
          symbol.exported = false;
          delete symbol.exportedAs;
        }
      }
      const isDefault = ({ name, parent, exportedAs }: SymbolFact) =>
        !parent && (exportedAs ?? [name]).includes('default');
      if (!facts.symbols.some(isDefault)) {
        const loc = { start: 1, end: lineAt(text.trimEnd().length) };
        facts.symbols.unshift({ name: 'default', kind: 'variable', exported: true, loc });
      }
      return addMarkup(facts, text, markup(text));
    },
  };
}
