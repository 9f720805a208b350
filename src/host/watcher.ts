// Tells when something that an analysis reads may have changed: a file, the branch, or its newest commit.
import { join } from 'node:path';
import { baseOf } from '../model/paths.js';
import type { BuiltInIgnores } from './built-in-ignores.js';
import { type FolderEvents, watchFolders } from './folder-watches.js';
import { findRepository } from './git/repository.js';
import { createIgnoreTest } from './ignore-rules.js';

/** A save, a checkout or a formatter's run is a burst of events; it is over after this long without one. */
const QUIET_MILLISECONDS = 150;
/** A log file that never stops growing must not put the news off for ever. */
const LONGEST_WAIT_MILLISECONDS = 3000;

export interface WatchEvents {
  /** Also called once watching has begun, for what changed until then. */
  onChange(): void;
  onError(error: unknown): void;
}

function watchRefs(root: string, events: Omit<FolderEvents, 'isIgnored'>): (() => void)[] {
  const repository = findRepository(root);
  if (!repository) return [];
  const { gitDir, commonDir } = repository;
  // A linked work tree has a table of its own, for its HEAD.
  const refs = new Set([
    join(commonDir, 'refs', 'heads'),
    join(commonDir, 'reftable'),
    join(gitDir, 'reftable'),
  ]);
  return [
    watchFolders(gitDir, { ...events, isIgnored: (path) => path !== 'HEAD' }),
    ...Array.from(refs, (folder) =>
      watchFolders(folder, { ...events, isIgnored: (path) => path.endsWith('.lock') }),
    ),
  ];
}

/** Watches `root`, a real absolute path, without ever entering an ignored folder. Returns the way to stop. */
export function watchProject(
  root: string,
  ignores: BuiltInIgnores,
  { onChange, onError }: WatchEvents,
): () => void {
  let stops: (() => void)[] = [];
  let timer: NodeJS.Timeout | undefined;
  let burstStart = 0;
  let rulesChanged = false;

  function stop(): void {
    clearTimeout(timer);
    timer = undefined;
    for (const stopOne of stops) stopOne();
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

  function onEntry(path: string): void {
    rulesChanged ||= baseOf(path) === '.gitignore';
    notice();
  }

  function start(): void {
    stop();
    rulesChanged = false;
    stops = [
      watchFolders(root, { isIgnored: createIgnoreTest(root, ignores), onEntry, onError }),
      ...watchRefs(root, { onEntry, onError }),
    ];
    notice();
  }

  start();
  return stop;
}
