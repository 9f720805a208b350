// What history needs from git. The git program answers it where there is one, isomorphic-git elsewhere.
export interface Author {
  name: string;
  email: string;
}

export interface Change {
  /** From the top of the repository. */
  path: string;
  kind: 'added' | 'modified' | 'deleted' | 'renamed';
  /** The path that a renamed file had before. */
  from?: string;
}

export interface Commit {
  sha: string;
  /** None for a first commit, and none that could be read at a shallow boundary. */
  parents: string[];
  /** As recorded, before any mailmap. */
  author: Author;
  /** When it was committed, in seconds since 1970. */
  time: number;
  subject: string;
  /** Empty for a merge, and for the commit at which a shallow clone is cut off. */
  changes: Change[];
  /** A shallow clone ends here. Such a commit seems to add every file, which its author did not do. */
  boundary?: boolean;
}

export interface BlamedLines {
  author: Author;
  lines: number;
}

/** Whether a move may change the content too. Finding those takes old contents, which a clone can lack. */
export type Moves = 'similar' | 'exact';

export interface GitBackend {
  /** The commit that HEAD names, or nothing before the first commit. */
  head(): Promise<string | undefined>;
  /** Up to `depth` commits that lead to `sha`, newest first. */
  log(sha: string, depth: number, moves: Moves): Promise<Commit[]>;
  /** Remote name → URL, as configured. */
  remotes(): Promise<[name: string, url: string][]>;
  /** Who wrote the lines that a file has at `sha`, without those from a shallow boundary or an ignored commit. */
  blame(sha: string, path: string, ignored: readonly string[]): Promise<BlamedLines[]>;
}
