// A job of any CI system, as far as it tells how the project is worked on.
import { stringAt } from '../../../../model/loose.js';
import { type BackingService, serviceOfImage } from '../backing-services.js';

export interface CiStep {
  script: string;
  /** None where it is outside the repository, or not written out. */
  directory: string | undefined;
  /** It runs in some cases only. */
  isConditional?: boolean;
  /** It is given secrets, which a contributor does not have. */
  isPrivileged?: boolean;
}

export interface CiJob {
  source: string;
  name: string;
  steps: CiStep[];
  /** The servers that are started for it. */
  services: BackingService[];
  /** The words that its runs differ by. */
  matrix?: string[];
  /** The tools that are installed for it, each with its version as it is written. */
  tools?: [tool: string, version: unknown][];
}

/** Aliases let a small file stand for a huge one, so what is taken from it is bounded. */
export const MOST = { jobs: 60, steps: 100, services: 20, nesting: 4 };

/** A list whose items may be lists, as aliases make them, in one piece. */
export function flatten(value: unknown, depth = MOST.nesting): unknown[] {
  if (!Array.isArray(value)) return value === undefined || value === null ? [] : [value];
  const items: unknown[] = [];
  for (const item of depth > 0 ? value.slice(0, MOST.steps) : []) {
    if (items.length < MOST.steps) items.push(...flatten(item, depth - 1));
  }
  return items;
}

/** Lines that one shell runs in turn, so that a `cd` holds for those after it. */
export const scriptOf = (lines: unknown): string =>
  flatten(lines)
    .filter((line) => typeof line === 'string')
    .join('\n');

/** Each is an image's name, or an object that has one. */
export function servicesOf(entries: unknown): BackingService[] {
  return flatten(entries)
    .slice(0, MOST.services)
    .flatMap(
      (entry) =>
        serviceOfImage(stringAt(entry) ?? stringAt(entry, 'image') ?? stringAt(entry, 'name') ?? '') ?? [],
    );
}
