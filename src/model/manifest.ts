export interface Dependency {
  /** As the ecosystem writes it: `group:artifact` on the JVM, a module path in Go, normalised in Python. */
  name: string;
  /** A version or a range, never a URL or a path. */
  version?: string;
  /** `optional` is an extra that users may ask for; `indirect` is listed only because another needs it. */
  scope: 'runtime' | 'development' | 'peer' | 'optional' | 'indirect';
  /** The file that lists it, where that is not the manifest itself. */
  source?: string;
}

/** What a package's manifest says, in the same shape for every ecosystem. */
export interface Manifest {
  path: string;
  directory: string;
  /** Its id in the registry of ecosystems. */
  ecosystem: string;
  name?: string;
  description?: string;
  /** It is set up to be released to a registry, for others to depend on. */
  published?: boolean;
  dependencies: Dependency[];
  /** Build plugins and SDKs, by id. */
  plugins?: string[];
  /** Folders or globs, from `directory`, of the packages that it gathers into a workspace. */
  members?: string[];
}
