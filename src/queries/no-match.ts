import { DnaError } from '../model/errors.js';
import { plainLine } from '../model/text.js';

/** A well-formed question to which nothing in the project answers. */
export class NoMatchError extends DnaError {
  override name = 'NoMatchError';

  constructor(
    cause: string,
    readonly nearMatches: string[] = [],
  ) {
    super(nearMatches.length > 0 ? `${cause} Near matches: ${nearMatches.map(plainLine).join(', ')}` : cause);
  }
}
