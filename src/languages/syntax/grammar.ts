// Loads tree-sitter and its grammars, each on first use.
import { isMainThread } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import type { Language, Parser } from 'web-tree-sitter';
import { readAsset } from '../../host/package.js';
import { keepWasmUnoptimised, tuneIfShortRun } from '../../host/v8-flags.js';
import { append, lazy, memoize } from '../../model/collections.js';

/** Views of the WebAssembly heap. The runtime replaces them on this object whenever the heap grows. */
export interface Heap {
  HEAPU8: Uint8Array;
  HEAPU16: Uint16Array;
  HEAPU32: Uint32Array;
}

export interface Grammar {
  language: Language;
  parser: Parser;
  heap: Heap;
  /** Node type names by id. Id 0, the end of input, never is a node, so ERROR takes its place. */
  types: string[];
  named: boolean[];
  /** A name can belong to a named node and to a token, as `if` does in Ruby. */
  namedIds: Map<string, number[]>;
  tokenIds: Map<string, number[]>;
  fieldIds: Map<string, number>;
}

/** See scripts/grammars.js. A gzip file ends with its full size, and one buffer of that size spares a copy. */
function readGrammar(name: string): Buffer {
  const packed = readAsset(`tree-sitter-${name}.wasm.gz`);
  return gunzipSync(packed, { chunkSize: packed.readUInt32LE(packed.length - 4) + 1 });
}

const loadRuntime = lazy(async () => {
  const runtime = await import('web-tree-sitter');
  // The runtime is small and hot, and worth optimising for a job large enough to have workers.
  if (isMainThread) await keepWasmUnoptimised();
  // An abort is thrown as well as printed, and stdout and stderr are not ours to write to.
  const module = { print() {}, printErr() {} };
  await runtime.Parser.init(module);
  await keepWasmUnoptimised();
  await tuneIfShortRun();
  return { runtime, heap: module as unknown as Heap };
});

async function load(name: string): Promise<Grammar> {
  const { runtime, heap } = await loadRuntime();
  const language = await runtime.Language.load(readGrammar(name));
  const types = Array.from(language.types, (type, id) => (id === 0 ? 'ERROR' : (type ?? '')));
  const named = types.map((_, id) => id === 0 || language.nodeTypeIsNamed(id));
  const namedIds = new Map<string, number[]>();
  const tokenIds = new Map<string, number[]>();
  types.forEach((type, id) => {
    append(named[id] ? namedIds : tokenIds, type, id);
  });
  const fieldIds = new Map(language.fields.map((field, id) => [field ?? '', id]));
  return {
    language,
    parser: new runtime.Parser().setLanguage(language),
    heap,
    types,
    named,
    namedIds,
    tokenIds,
    fieldIds,
  };
}

let loading: Promise<unknown> = Promise.resolve();

/** One at a time: the runtime's dynamic linker mixes up grammars that load together. */
export const loadGrammar = memoize((name: string): Promise<Grammar> => {
  const grammar = loading.then(() => load(name));
  loading = grammar.catch(() => {});
  return grammar;
});
