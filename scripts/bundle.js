// Bundling is what keeps start-up short: Node pays for every file it loads, and most libraries have dozens.
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** zod is a dependency for its types, but loads several times faster from the bundle. */
const external = Object.keys(manifest.dependencies).filter((name) => name !== 'zod');

/**
 * Changes whenever anything that could change a file's facts does, so the cache needs no manual version.
 * `inputs` are the files that went into the worker, whose whole job is to find facts.
 */
function extractorVersion(inputs) {
  const hash = createHash('sha256').update(JSON.stringify([manifest.dependencies, manifest.devDependencies]));
  for (const path of inputs.sort()) hash.update(readFileSync(path));
  return hash.update(manifest.version).digest('hex').slice(0, 16);
}

const COMMON = {
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  external,
  metafile: true,
  logLevel: 'warning',
};

/** ES modules in chunks, so that a program loads only what it calls. */
const LIBRARY = {
  entryPoints: { lib: 'src/lib.ts', 'core/diff-engine': 'src/diff-engine.ts' },
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  format: 'esm',
  // Bundled CommonJS libraries still call require() for Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
};

/** One file each, which Node starts sooner than ES modules. A module in it still runs only when it is imported. */
const SCRIPTS = {
  entryPoints: {
    start: 'src/host/start.ts',
    worker: 'src/host/start-worker.ts',
    bundles: 'src/host/bundles.ts',
  },
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': '__filename' },
  minifyWhitespace: true,
  lineLimit: 200,
};

/** Large libraries that few runs need, each in a file of its own so that the other runs do not read it. */
const APART = {
  'mcp-sdk': ['server/mcp.js', 'server/stdio.js', 'types.js'].map(
    (path) => `@modelcontextprotocol/sdk/${path}`,
  ),
  'git-library': ['isomorphic-git'],
};

const libraryBundles = Object.entries(APART).map(([name, modules]) => ({
  stdin: { contents: modules.map((module) => `export * from '${module}';`).join(''), resolveDir: '.' },
  outdir: undefined,
  outfile: `dist/${name}.cjs`,
  format: 'cjs',
  external: [],
  minifyWhitespace: true,
  lineLimit: 200,
}));

const librariesApart = {
  name: 'libraries-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^[^.]/ }, ({ path }) => {
      const name =
        path === 'web-tree-sitter'
          ? 'tree-sitter'
          : Object.keys(APART).find((each) => APART[each].includes(path));
      return name && { path: `./${name}.cjs`, external: true };
    }),
};

/** One function, as src/host/bundles.ts expects. */
const COMMAND = {
  ...SCRIPTS,
  entryPoints: { cli: 'src/cli/work.ts', parser: 'src/reading/pool/worker.ts' },
  banner: { js: '(function (require, __filename, module, __dirname) {' },
  footer: { js: '})' },
  plugins: [librariesApart],
};

/** It calls eval(), which would slow down whatever shared its bundle. It finds its WebAssembly beside itself. */
const BINDING_FILES = 'node_modules/web-tree-sitter/web-tree-sitter';
const BINDING = {
  ...COMMAND,
  entryPoints: { 'tree-sitter': `${BINDING_FILES}.cjs` },
  plugins: [],
};

const withoutWork = {
  name: 'without-work',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};
/** Small bundles for what has to start at once. */
const LIGHT = {
  ...COMMAND,
  entryPoints: { help: 'src/cli/main.ts', hook: 'src/cli/run-hook.ts', repeat: 'src/cli/repeat.ts' },
  plugins: [withoutWork],
};

/** ASCII loads several times faster than UTF-8, and esbuild leaves other characters in regular expressions. */
function escapeToAscii(file) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
}

/** Builds dist/ and returns the paths of every file that went into it. */
export async function bundle() {
  const results = await Promise.all(
    [LIBRARY, SCRIPTS, COMMAND, BINDING, LIGHT, ...libraryBundles].map((each) =>
      build({ ...COMMON, ...each }),
    ),
  );
  for (const name of ['cli', 'help', 'hook', 'repeat', 'parser', 'tree-sitter'])
    escapeToAscii(`dist/${name}.cjs`);
  copyFileSync(`${BINDING_FILES}.wasm`, 'dist/web-tree-sitter.wasm');
  mkdirSync('dist/assets', { recursive: true });
  const worker = results.map(({ metafile }) => metafile.outputs['dist/parser.cjs']).find(Boolean);
  writeFileSync('dist/assets/extractor-version', extractorVersion(Object.keys(worker.inputs)));
  return results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
