import { join } from 'node:path';
import { projectPath, realPath } from '../files.js';
import { findRepository } from './repository.js';

/**
 * The project that an agent is working on. `home` is where it was started, if it says so; that stays the same when
 * it moves into another worktree, and only `cwd` tells.
 */
export function sessionRoot(cwd: string, home: string | undefined): string {
  const here = findRepository(realPath(cwd));
  if (!home) return here?.top ?? realPath(cwd);
  const there = findRepository(realPath(home));
  if (here && here.commonDir === there?.commonDir) return join(here.top, there.prefix);
  return here?.top ?? realPath(projectPath(home, cwd) === undefined ? cwd : home);
}
