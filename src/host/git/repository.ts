import { dirname, join, relative, resolve, sep } from 'node:path';
import { exists, kindOf, readRegularFile, realPath } from '../files.js';

export interface Repository {
  /** The top of the work tree. */
  top: string;
  /** This work tree's own git folder, which holds HEAD. */
  gitDir: string;
  /** The git folder that all work trees share, which holds objects and refs. */
  commonDir: string;
  /** The analysed folder as a path from `top`; '' when it is the top. */
  prefix: string;
}

const POINTER_BYTES = 4096;

function readPointer(path: string): string | undefined {
  const result = readRegularFile(path, POINTER_BYTES);
  return result.status === 'read' ? result.bytes.toString().trim() : undefined;
}

/** The repository that holds `root`, found without the git program. */
export function findRepository(root: string): Repository | undefined {
  for (let top = root; ; top = dirname(top)) {
    const marker = join(top, '.git');
    const pointer = kindOf(marker) === 'file' ? readPointer(marker)?.replace(/^gitdir:\s*/, '') : undefined;
    const gitDir = pointer ? resolve(top, pointer) : marker;
    if (exists(join(gitDir, 'HEAD'))) {
      const commonDir = realPath(resolve(gitDir, readPointer(join(gitDir, 'commondir')) ?? '.'));
      return { top, gitDir, commonDir, prefix: relative(top, root).split(sep).join('/') };
    }
    if (dirname(top) === top) return undefined;
  }
}
