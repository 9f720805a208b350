import { familyOf } from '../../model/families.js';
import { isWithin } from '../../model/paths.js';
import type { Survey } from './survey.js';

const COMPILES = /\$[({](?:CC|CXX|MAKE)[)}]|\b(?:gcc|g\+\+|clang|cc) /;

/** Whether a Makefile with this text is itself the build of the C or C++ in its folder. */
export const compilesFolder = (text: string, folder: string, { production }: Survey): boolean =>
  COMPILES.test(text) &&
  production.some(({ language, path }) => familyOf(language) === 'c' && isWithin(path, folder));
