// Parses a folder's TypeScript, JavaScript and Python whole, on every core, and does nothing with the trees.
// Its time is what any reader with these grammars has to spend. Usage: node bare-parse.js, in the folder.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { gunzipSync } from 'node:zlib';
import { Language, Parser } from 'web-tree-sitter';

const GRAMMARS = {
  '.ts': 'typescript',
  '.tsx': 'tsx',
  '.js': 'javascript',
  '.mjs': 'javascript',
  '.py': 'python',
};

function startThreads() {
  const listed = execFileSync('git', ['ls-files', '-z'], { encoding: 'utf8', maxBuffer: 1 << 28 });
  const shared = {
    paths: listed.split('\0').filter((path) => extname(path) in GRAMMARS),
    next: new Int32Array(new SharedArrayBuffer(4)),
  };
  for (let thread = 1; thread < availableParallelism(); thread++)
    new Worker(new URL(import.meta.url), { workerData: shared });
  return shared;
}

const { paths, next } = isMainThread ? startThreads() : workerData;
await Parser.init();
// As in the product: optimising a grammar takes longer than it saves.
setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
const parsers = {};
for (let at = Atomics.add(next, 0, 1); at < paths.length; at = Atomics.add(next, 0, 1)) {
  const name = GRAMMARS[extname(paths[at])];
  const packed = new URL(`../../dist/assets/tree-sitter-${name}.wasm.gz`, import.meta.url);
  parsers[name] ??= new Parser().setLanguage(await Language.load(gunzipSync(readFileSync(packed))));
  const text = readFileSync(paths[at], 'utf8');
  parsers[name].parse((index) => text.slice(index, index + 1024)).delete();
}
