// The follow-up questions, as data. The commands and the MCP tools are made from this list; it loads no work.
export interface Query {
  name: 'outline' | 'show' | 'refs' | 'impact' | 'find' | 'unused';
  description: string;
  argument: { name: string; description: string; isList: boolean; isOptional?: boolean };
  /** It takes what differs from a revision, in place of the argument or beside it. */
  takesChanges?: boolean;
}

export type QueryName = Query['name'];

export const DEFAULT_QUERY_BUDGET = 2000;
/** Enough to say what was found and what was cut, in either format. */
export const LEAST_QUERY_BUDGET = 100;

export const CHANGED_DESCRIPTION = 'all that differs from a revision (default: HEAD), untracked files too';

const SYMBOL = { name: 'symbol', description: 'name, Class.method or file:name', isList: false };

export const QUERIES: readonly Query[] = [
  {
    name: 'outline',
    description: 'list the signatures and line ranges in a file or folder; - marks what is not exported',
    argument: { name: 'target', description: 'file or folder', isList: false },
  },
  { name: 'show', description: 'print the source of one symbol', argument: SYMBOL },
  {
    name: 'refs',
    description: 'list the uses of a symbol, through aliases and re-exports',
    argument: SYMBOL,
  },
  {
    name: 'impact',
    description:
      'before an edit: importers, tests to run, co-changes, owner, risk and notes; for a new file, its recipe',
    argument: { name: 'files', description: 'files or symbols to be edited or added', isList: true },
    takesChanges: true,
  },
  {
    name: 'find',
    description: 'find the files, symbols and lines for a task',
    argument: { name: 'words', description: 'a few words, an error message or a whole issue', isList: false },
  },
  {
    name: 'unused',
    description: 'list the files and exports that nothing uses, each with its confidence',
    argument: { name: 'folder', description: 'report only this folder', isList: false, isOptional: true },
  },
];
