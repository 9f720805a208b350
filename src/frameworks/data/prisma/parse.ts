// The models of a Prisma schema, whose grammar puts each declaration on a line of its own.
import type { Parsed } from '../../orm.js';

export interface PrismaField {
  name: string;
  type: string;
  isList?: boolean;
  /** The name that pairs it with its other side. */
  relation?: string;
  /** Its side holds the foreign key. */
  hasKey?: boolean;
}

export interface PrismaModel {
  name: string;
  line: number;
  table?: string;
  fields: PrismaField[];
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const BLOCK = /^(model|view|type|enum|generator|datasource)\s+([\p{L}\d_]+)\s*\{(.*)$/u;
const FIELD = /^([\p{L}\d_]+)\s+([\p{L}\d_]+)(\[\])?/u;

const withoutComments = (text: string): string =>
  text.replace(STRING_OR_COMMENT, (part) => (part.startsWith('"') ? part : part.replace(/[^\n]+/g, '')));

/** False for a line that has no place in a model. */
function addLine(model: PrismaModel, line: string): boolean {
  model.table ??= /^@@map\(\s*(?:name:\s*)?"([^"]+)"/.exec(line)?.[1];
  const [, name, type, list] = FIELD.exec(line) ?? [];
  if (!name || !type) return line === '' || line.startsWith('@');
  const relation = /@relation\((?:[^)"]{0,200}name:)?\s*"([^"]*)"/.exec(line)?.[1];
  const hasKey = /\bfields:/.test(line) || undefined;
  model.fields.push({ name, type, isList: list ? true : undefined, relation, hasKey });
  return true;
}

export function parse(text: string): Parsed<PrismaModel> {
  const parsed: Parsed<PrismaModel> = { items: [] };
  const fail = (line: number, why: string) => {
    parsed.problem ??= { line, message: `not a valid Prisma schema: ${why}` };
  };
  let open: { line: number; model?: PrismaModel } | undefined;
  let brackets = 0;
  for (const [index, written] of withoutComments(text).split('\n').entries()) {
    const [, keyword, name = '', rest = ''] = BLOCK.exec(written.trim()) ?? [];
    if (keyword) {
      if (open) fail(open.line, 'a block is never closed');
      open = {
        line: index + 1,
        model: keyword === 'model' ? { name, line: index + 1, fields: [] } : undefined,
      };
      brackets = 0;
    }
    const line = (keyword ? rest : written).trim();
    const code = line.replace(STRING_OR_COMMENT, '""');
    const closes = code.endsWith('}');
    const isUnderstood = open
      ? brackets > 0 || !open.model || addLine(open.model, closes ? line.slice(0, -1).trim() : line)
      : line === '';
    if (!isUnderstood) fail(index + 1, 'this line cannot be read');
    brackets += code.split('(').length - code.split(')').length;
    if (!closes || !open) continue;
    if (brackets > 0) fail(open.line, 'a bracket is never closed');
    else if (open.model) parsed.items.push(open.model);
    open = undefined;
  }
  if (open) fail(open.line, 'a block is never closed');
  return parsed;
}
