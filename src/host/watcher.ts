// Tells when something that an analysis reads may have changed: a file, the branch, or its newest commit.
import { basename, join, relative, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import type { BuiltInIgnores } from './built-in-ignores.js';
import { kindOf } from './files.js';
import { findRepository } from './git/repository.js';
import { createIgnoreTest } from './ignore-rules.js';

/** A save, a checkout or a formatter's run is a burst of events; it is over after this long without one. */
const QUIET_MILLISECONDS = 150;
/** A log file that never stops growing must not put the news off for ever. */
const LONGEST_WAIT_MILLISECONDS = 3000;

const OPTIONS = { ignoreInitial: true, followSymlinks: false, ignorePermissionErrors: true };

export interface WatchEvents {
  /** Also called once watching has begun, for what changed until then. */
  onChange(): void;
  onError(error: unknown): void;
}

function watchFiles(root: string, ignores: BuiltInIgnores): FSWatcher {
  const isIgnored = createIgnoreTest(root, ignores);
  return watch(root, {
    ...OPTIONS,
    // Chokidar asks first without stats, and again with them before it watches or enters anything.
    ignored: (absolute, stats) => {
      const path = relative(root, absolute).split(sep).join('/');
      if (!stats || path === '') return false;
      return !(stats.isFile() || stats.isDirectory()) || isIgnored(path, stats.isDirectory());
    },
  });
}

function watchRefs(root: string): FSWatcher[] {
  const repository = findRepository(root);
  if (!repository) return [];
  const { gitDir, commonDir } = repository;
  const refs = [join(gitDir, 'HEAD'), join(commonDir, 'refs', 'heads'), join(commonDir, 'reftable')];
  const present = refs.filter((path) => kindOf(path) !== 'absent');
  return [watch(present, { ...OPTIONS, ignored: (path) => path.endsWith('.lock') })];
}

/** Watches `root`, a real absolute path, without ever entering an ignored folder. Returns the way to stop. */
export function watchProject(
  root: string,
  ignores: BuiltInIgnores,
  { onChange, onError }: WatchEvents,
): () => void {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let burstStart = 0;
  let rulesChanged = false;

  function stop(): void {
    clearTimeout(timer);
    timer = undefined;
    for (const watcher of watchers) watcher.close().catch(onError);
  }

  function notice(): void {
    if (!timer) burstStart = Date.now();
    else if (Date.now() - burstStart > LONGEST_WAIT_MILLISECONDS) return;
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      if (rulesChanged) start();
      else onChange();
    }, QUIET_MILLISECONDS);
  }

  function start(): void {
    stop();
    rulesChanged = false;
    watchers = [watchFiles(root, ignores), ...watchRefs(root)];
    for (const watcher of watchers) {
      watcher.on('error', onError).on('ready', notice);
      watcher.on('all', (_event, path) => {
        rulesChanged ||= basename(path) === '.gitignore';
        notice();
      });
    }
  }

  start();
  return stop;
}
