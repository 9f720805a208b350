// What `impact --changed` is about.
import type { Analysis } from '../analyze.js';
import { changedSince } from '../host/git/changed-files.js';
import { committedBytes } from '../host/git/committed.js';
import { resolveRevision } from '../host/git/revision.js';
import { languageOfPath } from '../languages/registry.js';
import type { SourceFile } from '../model/source-file.js';
import { nameOf } from '../search/subjects.js';
import type { Changed } from './answers.js';
import { editedSymbols, type FocusOf } from './impact-subjects.js';

export async function changedTargets(
  analysis: Analysis,
  since: string,
): Promise<{ sources: SourceFile[]; others: string[]; changed: Changed; focusOf: FocusOf }> {
  const { run, files } = analysis;
  const { sha } = await resolveRevision(run.tree.root, since);
  const { present, deleted } = await changedSince(run.tree, sha);
  const others = new Set(present);
  const sources = files.filter(({ path }) => others.delete(path));
  const before = await committedBytes(
    run.tree.root,
    sources.map(({ path }) => path),
    sha,
  );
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
    focusOf: (file) => editedSymbols(analysis, file, before[sources.indexOf(file)]),
    changed: {
      since,
      count: present.length + deleted.length,
      deleted,
      stillImporting: broken.map(({ path }) => path),
    },
  };
}
