// Why a parse gave no tree, and whether it would fail the same way again.
import { messageOf } from '../../model/errors.js';

export const TIMEOUT_REASON = 'it takes too long to parse';
export const MEMORY_REASON = 'there was not enough memory for the parser';
export const STOPPED_REASON = 'the parser stopped';

/** As V8, Node.js and Emscripten word it. */
const NO_MEMORY =
  /out of memory|allocate memory|allocation failed|memory limit|enlarge memory|\bOOM\b|ENOMEM/i;

export class ParseTimeout extends Error {
  override message = TIMEOUT_REASON;
}

/** Work was broken off from outside, in the middle of whatever it did. */
export class Interrupted extends ParseTimeout {}

export type Guard = <T>(work: () => T) => T;

export const isMemoryFault = (error: unknown): boolean => NO_MEMORY.test(messageOf(error));

/** For a parser that could not start or did not survive. */
export const stopReason = (error: unknown): string =>
  isMemoryFault(error) ? MEMORY_REASON : `${STOPPED_REASON}: ${messageOf(error)}`;

/** The machine may be at fault and not the file, so the next run has to try again. */
export const mayPass = (reason = ''): boolean =>
  reason === MEMORY_REASON || reason.startsWith(STOPPED_REASON);
