// What a file is about, going by its path.
import { baseOf, dirOf, stemOf } from '../model/paths.js';

/** Such a file goes by the name of its folder. */
const FOLDER_FILE = /^(index|__init__|mod|main|lib)$/;
const TEST_AFFIX =
  /^(?:unit)?tests?[_-]|^Test(?=[A-Z])|[._-](tests?|spec|e2e|cy)(-d)?$|(?<=[a-z\d])(Tests?|Spec|IT)$/g;

const orFolder = (name: string, path: string) => (FOLDER_FILE.test(name) && baseOf(dirOf(path))) || name;

export const nameOf = (path: string): string => orFolder(stemOf(path), path);

/** The same for a file, its test and its page of docs. */
export function subjectOf(path: string): string {
  return orFolder(stemOf(path).replace(TEST_AFFIX, ''), path).replace(/[._-]/g, '').toLowerCase();
}
