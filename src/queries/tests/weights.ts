/**
 * What each sign adds to the logarithm of a test's odds. They started from a fit to the tuning repositories of
 * docs/accuracy.md. A sign that history makes redundant there keeps some weight, for projects that have none.
 */
export const WEIGHTS = {
  /** The test is named after the file. */
  namesake: 1,
  fileInTest: 1,
  testInFile: 1.5,
  folders: 1,
  sameFolder: 0.3,
  /** It is named after a file that imports this one. */
  importersNamesake: 0.3,
  /** The file holds its own tests. */
  inline: 3,
  reaches: 0.7,
  /** It imports the file or takes a name from it. */
  direct: 0.7,
  /** One over the number of steps. */
  nearness: 0.3,
  names: 2,
  /** It has, or is named after, one of the symbols that were edited. */
  focus: 3,
  namedAfterFocus: 2.5,
  routes: 1.5,
  /** The root of its share of the file's commits. */
  sharedPast: 3.5,
  /** The logarithm of its own commits, and of its lines. */
  activity: 0.1,
  size: 0.25,
  /** A runner takes it; it is no helper of tests. */
  runnable: 2.5,
  samePackage: 0.3,
};

export type Signs = Record<keyof typeof WEIGHTS, number>;
