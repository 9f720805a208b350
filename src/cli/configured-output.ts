// The config is the repository's word, not the user's, so the file that it names may not cost the user another.
import { basename } from 'node:path';
import { decode } from '../host/decode.js';
import { readRegularFile } from '../host/files.js';
import { DnaError } from '../model/errors.js';

/** Enough to reach the title of the HTML report. */
const HEAD_BYTES = 2000;
const OUR_HEAD =
  /^\s*$|^# Codebase DNA|^(?:\{\s*")?schemaVersion\b|<title>[^<]* code-dna<|^.*\n +(?:%%|#) Written by code-dna/;
const OUR_NAME = /(?:^|[-_. ])dna\b/i;

/** Passes a file that is new, that an earlier run wrote, or that is named as a DNA file. */
export function checkReplaceable(file: string): void {
  const result = readRegularFile(file, HEAD_BYTES);
  if (result.status === 'absent' || result.status === 'refused' || OUR_NAME.test(basename(file))) return;
  if (OUR_HEAD.test(decode(result.status === 'read' ? result.bytes : result.head).text)) return;
  throw new DnaError(
    `The config's output.filename would overwrite ${file}, which code-dna did not write. ` +
      'Name another file there, or give this one to -o.',
  );
}
