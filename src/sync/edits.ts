// Changes to other people's files. All are worked out, and checked, before the first is made.
import { type Editable, openEditable } from '../host/editable.js';
import { projectPath } from '../host/files.js';
import { DnaError } from '../model/errors.js';

export interface Edit {
  path: string;
  status: 'fresh' | 'stale' | 'missing' | 'written' | 'removed';
  /** What is added, for a person who has to agree to it. */
  summary?: string[];
  /** None where the file stays as it is. No text deletes it. */
  change?: { file: Editable; text: string | undefined };
}

export interface Plan {
  root: string;
  edits: Edit[];
  warnings: string[];
}

/** Nothing for settings that lie behind a link, since they may be more than this project's. */
export function openSettings(root: string, path: string): Editable | undefined {
  return projectPath(root, path) === path ? openEditable(root, path) : undefined;
}

export function requireSettings(root: string, path: string): Editable {
  const file = openSettings(root, path);
  if (file) return file;
  throw new DnaError(
    `${path} lies behind a link, so it may be more than this project's. Nothing was written.`,
  );
}

export function applyPlans(plans: readonly Plan[]): void {
  const changes = plans.flatMap(({ root, edits }) =>
    edits.flatMap(({ path, change }) => (change ? { root, path, ...change } : [])),
  );
  for (const { root, path, file } of changes) {
    const now = openEditable(root, path);
    // A file that was saved while the analysis ran would lose that edit.
    if (now.text !== file.text)
      throw new DnaError(`${path} changed while code-dna ran. Nothing was written; run it again.`);
    if (now.isReadOnly)
      throw new DnaError(`${path} is read-only. Nothing was written; make it writable and run it again.`);
  }
  for (const { file, text } of changes) file.save(text);
}
