// One watch for each folder of a tree, which reports on the files in it too. A watch for each file would use up
// the descriptors on macOS, and Node's recursive watch cannot be kept out of ignored folders on Linux.
import { type FSWatcher, lstatSync, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../model/errors.js';

/** Paths are from the top of the watched tree, with `/`. */
export interface FolderEvents {
  isIgnored(path: string, isFolder: boolean): boolean;
  onEntry(path: string): void;
  onError(error: unknown): void;
}

/** A folder that has gone, or that we may not read, holds nothing that an analysis would see. */
const HARMLESS = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'];

function isRealFolder(path: string): boolean {
  try {
    return lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Follows folders as they come and go, and never a link. Returns the way to stop. */
export function watchFolders(top: string, events: FolderEvents, folder = ''): () => void {
  const children = new Map<string, () => void>();
  const pathOf = (name: string) => (folder === '' ? name : `${folder}/${name}`);
  const enter = (name: string) => children.set(name, watchFolders(top, events, pathOf(name)));
  const fail = (error: unknown): void => {
    if (!HARMLESS.includes(codeOf(error) ?? '')) events.onError(error);
  };

  function onEvent(kind: string, name: string | null): void {
    // The system gives no name when it has lost count.
    if (name === null) {
      events.onEntry(folder);
      return;
    }
    const isFolder = isRealFolder(join(top, folder, name));
    if (isFolder && kind === 'change' && children.has(name)) return;
    // A folder of the same name may be a new one, which the old watch does not see.
    children.get(name)?.();
    const wasFolder = children.delete(name);
    const isIgnored = events.isIgnored(pathOf(name), isFolder);
    if (isFolder && !isIgnored) enter(name);
    if (wasFolder || !isIgnored) events.onEntry(pathOf(name));
  }

  let watcher: FSWatcher | undefined;
  try {
    // The watch comes first, so that no folder can appear unseen in between.
    watcher = watch(join(top, folder), onEvent).on('error', fail);
    for (const entry of readdirSync(join(top, folder), { withFileTypes: true }))
      if (entry.isDirectory() && !events.isIgnored(pathOf(entry.name), true)) enter(entry.name);
  } catch (error) {
    fail(error);
  }
  return () => {
    watcher?.close();
    for (const stop of children.values()) stop();
  };
}
