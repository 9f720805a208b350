// What one file says about the system around it. Like all facts, these are plain JSON and cached by content.
import type { InterfaceEntry } from './dna.js';

export interface EnvFact {
  name: string;
  line: number;
  hasDefault?: boolean;
}

/** A command of a command line, or the program itself. */
export interface CommandFact {
  /** None for a program, or a group that is named where it is attached. */
  name?: string;
  line: number;
  /** The variables, functions or types by which code refers to it. */
  ids: string[];
  /** An id, of this file or as this file names another's. */
  parent?: string;
  /** It is a subcommand even if its parent is not found, of this program if that is known. */
  of?: string;
}

/** A parent that is not found may be at any depth, unless it is called like this. */
export const PROGRAM_NAME = /root|program|commander|\b(?:app|cli|main)\b/i;

/** Puts one command under another. Both are given as `CommandFact.parent` is. */
export interface AttachmentFact {
  parent: string;
  child: string;
  /** In place of the child's own. */
  name?: string;
}

export type OperationFact = Omit<InterfaceEntry, 'path'>;

export interface RequestFact {
  /** Upper case; none where the code does not spell it out. */
  method?: string;
  /** Without host and query. A part that is computed is `{}`, and at the start that is a base URL. */
  path: string;
  /** It names this machine or a container as its host. */
  isLocal?: boolean;
  line: number;
}

export interface SystemFindings {
  envVars?: EnvFact[];
  commands?: CommandFact[];
  attachments?: AttachmentFact[];
  operations?: OperationFact[];
  requests?: RequestFact[];
}
