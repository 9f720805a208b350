// The limits on the text of a task, which are checked before any work is done.
import { DnaError } from '../model/errors.js';
import { LIMITS, megabytes } from '../model/limits.js';

export function textTooLong(): DnaError {
  return new DnaError(
    `The text is over the limit of ${megabytes(LIMITS.taskBytes)}. Give the part that describes the task.`,
  );
}

export function checkText(text: unknown): string {
  if (typeof text !== 'string' || text.trim() === '')
    throw new DnaError('The text is empty. Give a few words, or the whole of a bug report or a request.');
  if (Buffer.byteLength(text) > LIMITS.taskBytes) throw textTooLong();
  return text.trim();
}
