import { MEMORY_REASON } from '../languages/syntax/failures.js';
import { groupBy } from '../model/collections.js';
import type { Diagnostic } from '../model/dna.js';
import { counted } from '../model/text.js';

/** The kinds that can be many, and how their count reads. Each of the others is worth a line of its own. */
const COUNTED: Partial<Record<Diagnostic['kind'], (count: number) => string>> = {
  skipped: (count) => `${counted(count, 'path')} skipped`,
  'not-parsed': (count) => `${counted(count, 'file')} not parsed`,
  'partly-parsed': (count) => `${counted(count, 'file')} partly parsed`,
  'unresolved-import': (count) => `${counted(count, 'import')} unresolved`,
  encoding: (count) => `${counted(count, 'file')} not in UTF-8`,
  manifest: (count) => `${counted(count, 'manifest')} unreadable`,
  schema: (count) => `${counted(count, 'schema file')} not read whole`,
};

export function describeDiagnostic({ path, line, message }: Diagnostic): string {
  return path === undefined ? message : `${path}${line ? `, line ${line}` : ''}: ${message}`;
}

/** One line that tells a thin result from a complete one, or '' when nothing was lost. */
export function summarizeDiagnostics(diagnostics: Diagnostic[]): string {
  const parts = [...groupBy(diagnostics, ({ kind }) => kind)].flatMap(([kind, [first, ...rest]]) => {
    if (!first || kind === 'config') return [];
    const count = COUNTED[kind]?.(rest.length + 1);
    return count
      ? `${count} (${rest.length === 0 ? describeDiagnostic(first) : `${first.path}, …`})`
      : first.message.replace(/\.$/, '');
  });
  // Of many files only the first is named, and this cause is one that the user can remove.
  if (diagnostics.filter(({ message }) => message === MEMORY_REASON).length > 1) parts.push(MEMORY_REASON);
  return parts.join('; ');
}
