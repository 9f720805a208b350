// Runs a bundle of dist/ with the bytecode that the build saved for it. Compiling the source would otherwise be a
// seventh of a warm run, and as much of a worker's life.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** V8's own check passes the bytecode of some neighbouring releases of Node.js, and then crashes on it. */
const RUNTIME = [process.version, process.versions.v8, process.platform, process.arch].join('-');

/** The binding of tree-sitter, which the command and the workers share. */
const BINDING = 'tree-sitter';

const loaded = new Map<string, unknown>();

export function compileBundle(folder: string, name: string): { script: Script; saveBytecode(): void } {
  const filename = join(folder, `${name}.cjs`);
  const bytecodeFile = join(folder, `${name}.${RUNTIME}.bytecode`);
  const script = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
  });
  return { script, saveBytecode: () => writeFileSync(bytecodeFile, script.createCachedData()) };
}

/** Runs a bundle once, and returns what its entry exports. */
export function loadBundle<Exports>(name: string): Exports {
  if (loaded.has(name)) return loaded.get(name) as Exports;
  const { script, saveBytecode } = compileBundle(__dirname, name);
  // Saved at the end of the build's trial run, it holds every function that the run called.
  if (process.env.CODE_DNA_SAVE_BYTECODE) process.on('exit', saveBytecode);
  const module = { exports: {} as Exports };
  const load = (id: string): unknown => (id === `./${BINDING}.cjs` ? loadBundle(BINDING) : require(id));
  script.runInThisContext()(load, __filename, module, __dirname);
  loaded.set(name, module.exports);
  return module.exports;
}
