import { lazy, memoize } from '../../../model/collections.js';
import type { Service } from '../../../model/dna.js';
import { API_CLIENTS } from './apis.js';
import { SERVER_CLIENTS } from './servers.js';

type Known = Pick<Service, 'name' | 'kind'>;

const index = lazy(() => {
  const exact = new Map<string, Known>();
  const prefixes: [string, Known][] = [];
  for (const [name, kind, libraries] of [...SERVER_CLIENTS, ...API_CLIENTS]) {
    for (const library of libraries.split(/\s+/)) {
      if (library.endsWith('*')) prefixes.push([library.slice(0, -1), { name, kind }]);
      else exact.set(library, { name, kind });
    }
  }
  return { exact, prefixes };
});

/** The scope of someone's own build of a driver. */
const FORKED_DRIVER = /^@[\w-]+\/(?=(?:better-)?sqlite3$)/;

/** The service that a library talks to. */
export const serviceOfLibrary = memoize(
  (library: string): Known | undefined =>
    index().exact.get(library.replace(FORKED_DRIVER, '')) ??
    index().prefixes.find(([prefix]) => library.startsWith(prefix))?.[1],
);

export const kindOfServer = (server: string): Service['kind'] =>
  SERVER_CLIENTS.find(([name]) => name === server)?.[1] ?? 'database';
