import { YAMLException } from 'js-yaml';
import { decode, normalizeText } from '../../host/decode.js';
import type { DnaOutput } from '../../model/dna.js';
import { DnaError, messageOf } from '../../model/errors.js';
import { LIMITS, megabytes } from '../../model/limits.js';
import { valueAt } from '../../model/loose.js';
import { dnaSchema } from '../../model/schema/dna.js';
import { loadByPieces } from './load-pieces.js';

const SCHEMA_VERSION = dnaSchema.shape.schemaVersion.value;
const REMEDY = 'Write one with `code-dna analyze --format yaml`.';

/** Each folder of a path is two levels, and no file system allows paths this deep. */
const MAX_DEPTH = 1200;
const SNAPSHOT_START = /^\s*(---\s*)?\{?\s*"?schemaVersion"?\s*:/;
const MARKDOWN_START = /^\s*(<!--.*\s*)?# Codebase DNA/i;

function syntaxFault(error: unknown): string {
  if (error instanceof YAMLException)
    return error.reason + (error.mark ? `, line ${error.mark.line + 1}` : '');
  // JSON.parse goes on to quote the source, which may hold a secret.
  return messageOf(error).replace(/(, (\.\.\.)?".*| in JSON.*)$/s, '');
}

function parseDocument(text: string, name: string): unknown {
  try {
    return /^\s*\{\s*"/.test(text)
      ? JSON.parse(text)
      : loadByPieces(text, { maxAliases: 0, maxDepth: MAX_DEPTH });
  } catch (error) {
    const fault = syntaxFault(error);
    if (/alias/i.test(fault))
      throw new DnaError(`${name} uses YAML aliases, which no snapshot has. ${REMEDY}`);
    const cause = SNAPSHOT_START.test(text)
      ? 'is cut off or damaged'
      : 'is not a code-dna snapshot in YAML or JSON';
    throw new DnaError(`${name} ${cause} (${fault}). ${REMEDY}`);
  }
}

function shapeFault(document: unknown): string | undefined {
  try {
    const [issue] = dnaSchema.safeParse(document).error?.issues ?? [];
    return issue && `${issue.path.join('.')}: ${issue.message.replace(/^Invalid input: /, '')}`;
  } catch (error) {
    // JSON has no limit of depth, and the check recurses.
    if (error instanceof RangeError) return 'it is nested too deeply';
    throw error;
  }
}

function textOf(source: string | Uint8Array, name: string): string {
  if (Buffer.byteLength(source) > LIMITS.snapshotBytes) {
    throw new DnaError(
      `${name} is over the limit of ${megabytes(LIMITS.snapshotBytes)}. Narrow it with --scope.`,
    );
  }
  if (typeof source === 'string') return normalizeText(source);
  const { text, guessed } = decode(Buffer.from(source.buffer, source.byteOffset, source.byteLength));
  // A wrong guess would change names, and the diff would report those as changes of the code.
  if (guessed)
    throw new DnaError(
      `${name} is not valid UTF-8 or UTF-16: it is damaged, or was saved in another encoding. ${REMEDY}`,
    );
  return text;
}

/** Reads and validates a snapshot in YAML or JSON. `name` stands for it in error messages. */
export function parseSnapshot(source: string | Uint8Array, name = 'The snapshot'): DnaOutput {
  const text = textOf(source, name);
  if (text.trim() === '') throw new DnaError(`${name} is empty. ${REMEDY}`);
  if (MARKDOWN_START.test(text)) {
    throw new DnaError(`${name} is Markdown, which is cut to a token budget, not a snapshot. ${REMEDY}`);
  }
  const document = parseDocument(text, name);
  const version = valueAt(document, 'schemaVersion');
  if (version === undefined) {
    throw new DnaError(`${name} is not a code-dna snapshot: it has no schemaVersion. ${REMEDY}`);
  }
  if (typeof version === 'number' && version > SCHEMA_VERSION) {
    throw new DnaError(
      `${name} has the newer schema version ${version}, and this code-dna reads version ${SCHEMA_VERSION}. Upgrade code-dna.`,
    );
  }
  const fault = shapeFault(document);
  if (fault) throw new DnaError(`${name} is cut off or damaged (${fault}). ${REMEDY}`);
  // The document, not zod's copy, which drops fields that a later release of the same schema has added.
  return document as DnaOutput;
}
