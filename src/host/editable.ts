// Somebody else's text file, opened so that whatever is not edited is written back byte for byte.
import { isUtf8 } from 'node:buffer';
import { rmdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DnaError } from '../model/errors.js';
import { LIMITS, megabytes } from '../model/limits.js';
import { ancestorsOf } from '../model/paths.js';
import { utf16Of } from './decode.js';
import { readRegularFile, reasonOf, writeAtomically } from './files.js';

export interface Editable {
  /** Without its byte-order mark, and with its own line ends. In a legacy code page only ASCII is true. */
  text: string | undefined;
  lineEnd: string;
  /** Replacing the file would get round that, so it is for the caller to respect. */
  isReadOnly: boolean;
  /** New text, given with LF line ends, as this file can hold it. */
  adapt(text: string): string;
  /** No text deletes the file, and the folders that this leaves empty. */
  save(text: string | undefined): void;
}

const WRITE_BITS = 0o222;
const ASCII_FORMS: Record<string, string> = { '→': '->', '↔': '<->', '…': '...', '–': '-', '×': 'x' };

/** ASCII means the same in every code page, so none has to be guessed. */
const toAscii = (text: string): string =>
  text.replace(/\P{ASCII}/gu, (character) => ASCII_FORMS[character] ?? `&#${character.codePointAt(0)};`);

function remove(root: string, path: string): void {
  try {
    rmSync(join(root, path));
  } catch (error) {
    throw new DnaError(`Cannot remove ${path}: ${reasonOf(error)}.`);
  }
  try {
    for (const folder of ancestorsOf(path)) if (folder !== '') rmdirSync(join(root, folder));
  } catch {
    // A folder that holds something else stays.
  }
}

function readBytes(root: string, path: string): Buffer | undefined {
  const result = readRegularFile(join(root, path), LIMITS.documentBytes);
  if (result.status === 'read') return result.bytes;
  if (result.status === 'absent') return undefined;
  const reason =
    result.status === 'refused' ? result.reason : `it is over ${megabytes(LIMITS.documentBytes)}`;
  throw new DnaError(`Cannot read ${path}: ${reason}.`);
}

/** `path` is a project path with no link on the way. */
export function openEditable(root: string, path: string): Editable {
  const bytes = readBytes(root, path);
  const utf16 = bytes && utf16Of(bytes);
  const encoding = utf16 ? 'utf16le' : !bytes || isUtf8(bytes) ? 'utf8' : 'latin1';
  const inOrder = (buffer: Buffer) => (utf16 === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
  const whole = utf16 && bytes.length % 2 === 1 ? '\0' : bytes && inOrder(bytes).toString(encoding);
  if (whole?.includes('\0')) throw new DnaError(`Cannot edit ${path}: it is not text. Save it as UTF-8.`);
  const mark = /^(\ufeff|\xef\xbb\xbf)*/.exec(whole ?? '')?.[0] ?? '';
  const lineEnd = /\r\n|\n|\r/.exec(whole ?? '')?.[0] ?? '\n';
  return {
    text: whole?.slice(mark.length),
    lineEnd,
    isReadOnly: bytes !== undefined && (statSync(join(root, path)).mode & WRITE_BITS) === 0,
    adapt: (text) => (encoding === 'latin1' ? toAscii(text) : text).replaceAll('\n', lineEnd),
    save: (text) =>
      text === undefined
        ? remove(root, path)
        : writeAtomically(join(root, path), inOrder(Buffer.from(mark + text, encoding))),
  };
}
