import type { CheckFinding } from '../finding.js';
import type { ContextFile } from './files.js';

/** Something in a context file that may name a part of the project. */
export interface Mention {
  file: ContextFile;
  /** `word` stands bare in prose, `listed` in a drawn tree, and `command` is a line of a shell block. */
  form: 'code' | 'link' | 'word' | 'import' | 'listed' | 'command' | 'argument';
  text: string;
  line: number;
  /** The rest of its sentence; code spans keep their backticks. */
  before: string;
  after: string;
  /** The heading, and what introduces its list, table or block. */
  lead: string;
  /** Where `cd` has led, from the file's folder. */
  folder?: string;
  /** For `listed`: all the paths of its drawing. */
  listing?: string[];
}

/** What history tells of something that is gone. */
export interface Fate {
  /** None where the change is not committed yet. */
  commit?: string;
  movedTo?: string;
}

const SHORT_COMMIT = 7;

/** "; renamed to x in 1a2b3c4". */
export function describeFate({ commit, movedTo }: Fate, verb: 'moved' | 'renamed'): string {
  const when = commit ? `in ${commit.slice(0, SHORT_COMMIT)}` : 'since the last commit';
  return `; ${movedTo ? `${verb} to ${movedTo}` : 'removed'} ${when}`;
}

export function findingAt(
  { file, line }: Mention,
  kind: CheckFinding['kind'],
  subject: string,
  message: string,
  { commit, movedTo }: Fate = {},
): CheckFinding {
  return {
    kind,
    path: file.path,
    line,
    message,
    subject,
    ...(movedTo && { movedTo }),
    ...(commit && { commit }),
  };
}
