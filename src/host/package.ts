// Finds code-dna's own files, the same way from the source tree and from the bundle.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const resolveModule = createRequire(import.meta.url).resolve;
// The command's bundles lie in dist/. Resolving the package's own name would add 3 ms to each start.
const manifestPath = import.meta.url.endsWith('.cjs')
  ? join(import.meta.url, '../../package.json')
  : resolveModule('code-dna/package.json');

export const VERSION: string = JSON.parse(readFileSync(manifestPath, 'utf8')).version;

export const BIN_PATH = join(dirname(manifestPath), 'bin', 'code-dna.js');

export function distPath(name: string): string {
  return join(dirname(manifestPath), 'dist', name);
}

/** A file that the build put in `dist/assets`. */
export function readAsset(name: string): Buffer {
  return readFileSync(distPath(`assets/${name}`));
}
