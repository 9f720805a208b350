// Grammars' packages are tens of megabytes, and some have install scripts. Users need one file of each, and that
// shrinks to a tenth, at 2 ms of inflating for each megabyte.
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';

const FROM_COLLECTION = 'c cpp dart go java javascript php python ruby rust solidity swift tsx typescript';

const GRAMMARS = [
  ...FROM_COLLECTION.split(' ').map((name) => `@repomix/tree-sitter-wasms/out/tree-sitter-${name}.wasm`),
  '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
  '@tree-sitter-grammars/tree-sitter-lua/tree-sitter-lua.wasm',
  '@tree-sitter-grammars/tree-sitter-zig/tree-sitter-zig.wasm',
  'tree-sitter-bash/tree-sitter-bash.wasm',
  'tree-sitter-c-sharp/tree-sitter-c_sharp.wasm',
  'tree-sitter-elixir/tree-sitter-elixir.wasm',
  'tree-sitter-scala/tree-sitter-scala.wasm',
].map((file) => `node_modules/${file}`);

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

/** Compresses into dist/assets the grammars that have changed, and returns the paths of all. */
export function writeGrammars() {
  for (const source of GRAMMARS) {
    const plain = `dist/assets/${basename(source)}`;
    rmSync(plain, { force: true });
    if (changedAt(`${plain}.gz`) <= changedAt(source))
      writeFileSync(`${plain}.gz`, gzipSync(readFileSync(source)));
  }
  return GRAMMARS;
}
