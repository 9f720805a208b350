// What `impact --changed` is about.
import type { Analysis } from '../analyze.js';
import { changedSince } from '../host/git/changed-files.js';
import { resolveRevision } from '../host/git/revision.js';
import { languageOfPath } from '../languages/registry.js';
import type { SourceFile } from '../model/source-file.js';
import { nameOf } from '../search/subjects.js';
import type { Changed } from './answers.js';

export async function changedTargets(
  { run, files }: Analysis,
  since: string,
): Promise<{ sources: SourceFile[]; others: string[]; changed: Changed }> {
  const { present, deleted } = await changedSince(
    run.tree,
    (await resolveRevision(run.tree.root, since)).sha,
  );
  const others = new Set(present);
  const sources = files.filter(({ path }) => others.delete(path));
  // No link leads to a file that is gone, but the imports that named it now lead nowhere.
  const gone = new Set(deleted.filter((path) => languageOfPath(path)).map(nameOf));
  const broken = files.filter(({ unresolved }) =>
    unresolved.some(({ specifier }) =>
      specifier
        .split(/[./\\:]/)
        .slice(-2)
        .some((part) => gone.has(part)),
    ),
  );
  return {
    sources: [...sources, ...broken],
    others: [...others],
    changed: {
      since,
      count: present.length + deleted.length,
      deleted,
      stillImporting: broken.map(({ path }) => path),
    },
  };
}
