// Tests of languages and frameworks as data: the files of a project, and what its analysis must say.
import { expect, test } from 'vitest';
import { analyze } from '../../src/lib.js';
import { diagnostics, edges, endpoints, endpointTable, exported, namedEdges, symbolOf } from './dna.js';
import { type Files, fixture, folder, write } from './project.js';

const mapValues = (record, view) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, view(key, value)]));

/** What a case can state. Each view is given what is expected, so that it can look at the same files. */
const VIEWS = {
  /** `a.py -> b.py`, sorted. */
  edges,
  /** `a -> b`, sorted. */
  namedEdges,
  /** `GET /users`, sorted. */
  endpoints,
  /** `GET /users list`, with the handler, in source order. */
  endpointTable,
  /** The name of the main framework. */
  framework: (dna) => dna.architecture.framework.name,
  /** Names of third-party packages, sorted. */
  external: (dna) => dna.dependencies.external.map(({ name }) => name).sort(),
  /** `a.py:3`, for each import that leads nowhere. */
  unresolved: (dna) => diagnostics(dna, 'unresolved-import').map(({ path, line }) => `${path}:${line}`),
  /** How many there are. */
  cycles: (dna) => dna.dependencies.circularDeps.length,
  /** Path → the qualified names that it exports, in source order. */
  exported: (dna, expected) => mapValues(expected, (path) => exported(dna, path)),
  /** `path#Class.method` → some fields of that symbol. */
  symbols: (dna, expected) =>
    mapValues(expected, (key, fields) => {
      const symbol = symbolOf(dna, key.slice(0, key.indexOf('#')), key.slice(key.indexOf('#') + 1));
      return symbol && mapValues(fields, (field) => symbol[field]);
    }),
};

export type Expected = Partial<Record<keyof typeof VIEWS, unknown>>;

export interface Case extends Expected {
  name: string;
  /** A folder under `fixtures/`, to which `files` are added. */
  fixture?: string;
  files?: Files;
}

/** Declares a test for each case. `shared` are files that all of them have, such as a manifest. */
export function testCases(cases: Case[], shared: Files = {}) {
  for (const { name, fixture: base, files, ...expected } of cases) {
    test(name, async () => {
      const root = base ? fixture(base) : folder();
      write(root, { ...shared, ...files });
      const dna = await analyze(root);
      expect(Object.keys(expected), 'the case states nothing').not.toEqual([]);
      expect(mapValues(expected, (view, value) => VIEWS[view](dna, value))).toEqual(expected);
    });
  }
}
