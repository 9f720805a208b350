import type { Service } from '../../../model/dna.js';

/**
 * A service, and the libraries of all ecosystems that talk to it, as manifests and imports name them, with
 * spaces between. A final `*` stands for any ending.
 */
export type Client = [name: string, kind: Service['kind'], libraries: string];

/** A file that names the service which a library of many drivers is to use. */
export interface DriverChoice {
  files: RegExp;
  /** Global. Its first group is the service, by one of its libraries' names or its own. */
  choice: RegExp;
}
