// All printing. stdout carries only the result; everything else goes to stderr.
import { codeOf, DnaError, messageOf } from '../model/errors.js';

export const EXIT = { done: 0, checkFailed: 1, badInput: 2 } as const;

/** A repository's file names could otherwise send escape sequences to the terminal. */
const CONTROL = /[^\P{Cc}\n\t]/gu;

export interface Output {
  to: 'stdout' | 'stderr' | { file: string };
  text: string;
}

let transcript: Output[] | undefined;

/** A list that takes in all that is printed or delivered from now on. */
export function startTranscript(): Output[] {
  transcript = [];
  return transcript;
}

export function printError(message: string): void {
  transcript?.push({ to: 'stderr', text: message });
  // After `2>&1 | head` nobody reads it, which must not turn into the exit code of a failed check.
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => {});
  process.stderr.write(`${message.replace(CONTROL, '?')}\n`);
}

/** Resolves once every byte is handed over. A reader that stops early, as `head` does, is no error. */
export function printResult(text: string): Promise<void> {
  transcript?.push({ to: 'stdout', text });
  return new Promise((resolve, reject) => {
    process.stdout.once('error', () => {});
    process.stdout.write(text, (error) => {
      if (!error || codeOf(error) === 'EPIPE') return resolve();
      const isFull = codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT';
      reject(new DnaError(`Cannot write to stdout: ${isFull ? 'the disk is full' : messageOf(error)}.`));
    });
  });
}

/** Writes to the file, or to stdout when there is none or it is `-`. */
export async function deliver(text: string, file: string | undefined): Promise<void> {
  if (file === undefined || file === '-') return printResult(text);
  transcript?.push({ to: { file }, text });
  (await import('../host/files.js')).writeAtomically(file, text);
}
