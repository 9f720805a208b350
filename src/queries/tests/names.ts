// What the paths of a test and of a file say of their tie.
import { increment, memoize, sum, unique } from '../../model/collections.js';
import { baseOf, dirOf, joinPath, stemOf } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { wordSet } from '../../model/text.js';
import { splitWords } from '../../model/words.js';
import { subjectOf } from '../../search/subjects.js';
import { stem } from '../../search/words.js';

const NEUTRAL = wordSet(
  'src lib app main test tests spec specs unit index init mod java kotlin internal pkg',
);

export interface NameTie {
  isNamesake: boolean;
  /** The share of the file's name that is in the test's path, and that of the test's name in the file's path. */
  fileInTest: number;
  testInFile: number;
  /** How alike their folders are; 0–1. */
  folders: number;
}

const wordsOf = (text: string) =>
  unique(splitWords(text).flatMap((word) => (NEUTRAL.has(word) ? [] : stem(word))));

/** With fewer files than this, a shared first word is chance. */
const LEAST_PREFIXED = 4;
const prefixOf = (path: string) => /^[a-z\d]+[-_]/i.exec(baseOf(path))?.[0];

/** A first word that most files of the folder have, as `git-` or `json_`, may be left out of a test's name. */
function unprefixed(path: string, files: readonly SourceFile[]): string {
  const [prefix, folder] = [prefixOf(path), dirOf(path)];
  const beside = prefix ? files.filter((file) => dirOf(file.path) === folder) : [];
  const alike = beside.filter((file) => prefixOf(file.path) === prefix).length;
  const isShared = prefix && alike >= LEAST_PREFIXED && alike * 2 > beside.length;
  return isShared ? joinPath(folder, baseOf(path).slice(prefix.length)) : path;
}

export function createNameTie(
  tests: readonly SourceFile[],
  files: readonly SourceFile[],
): (file: string, test: string) => NameTie {
  const shortSubjectOf = memoize((path: string) => subjectOf(unprefixed(path, files)));
  const inFolder = memoize(wordsOf);
  const read = memoize((path: string) => {
    const [own, folders] = [wordsOf(stemOf(path)), inFolder(dirOf(path))];
    const name = own.length > 0 ? own : folders.slice(-1);
    return { name, folders, all: new Set([...name, ...folders]), subject: subjectOf(path) };
  });
  const counts = new Map<string, number>();
  for (const { path } of tests) for (const word of read(path).all) increment(counts, word);
  // A word that most tests have in their path tells little.
  const weightOf = memoize((word: string) => Math.log(1 + tests.length / (counts.get(word) ?? 1)));
  const shareIn = (words: string[], others: ReadonlySet<string>) =>
    sum(words, (word) => (others.has(word) ? weightOf(word) : 0)) / (sum(words, weightOf) || 1);

  return (filePath, testPath) => {
    const [file, test] = [read(filePath), read(testPath)];
    const isLevel = file.folders.length + test.folders.length === 0;
    return {
      isNamesake: file.subject === test.subject || shortSubjectOf(filePath) === test.subject,
      fileInTest: shareIn(file.name, test.all),
      testInFile: shareIn(test.name, file.all),
      folders: isLevel ? 1 : (shareIn(file.folders, test.all) + shareIn(test.folders, file.all)) / 2,
    };
  };
}
