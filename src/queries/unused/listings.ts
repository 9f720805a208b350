// Code that loads files without naming them: it lists a folder, or hands a pattern to a library.
import { baseOf, dirOf } from '../../model/paths.js';
import { captures } from '../../model/text.js';

const LISTS =
  /\b(?:read_?[dD]ir\w*|listdir|scandir|iterdir|r?glob(?:Sync)?|walk\w*|iter_modules|getDirectoryItems|Dir\.\w+|lfs\.dir)\(/;
/** The module's name is computed. */
const LOADS =
  /\b(?:(?:import(?:_module)?|__import__|load_extension|spec_from_file_location|dofile)\(|(?:require|include)(?:_once|_relative)?[( ])\s*(?:f?["'`][^"'`\n]*(?:\{|["'] ?[+.])|[\w$]+[.(),[ ]*[+.(),;[])/;
/** These list a folder and load it in one call. */
const LOADS_FOLDER =
  /\b(?:require_?(?:[aA]ll|[dD]ir(?:ectory)?)|commandDir|autodiscover\w*)\(|require-(?:all|dir)/;
const QUOTED_FOLDER = /["'`][\w./]*?(\w+)\/?["'`]/g;
const PACKAGE_PATH = /(\w+)\.__(?:path|file)__/g;
const OWN_FOLDER =
  /\(\s*(?:__dirname|__DIR__|__path__|__dir__)\s*[,)](?!\s*["'`])|dirname\(__file__\)\s*[)\]\n]|\(__file__\)\.parent\b(?!\s*\/|\.parent)/;
/** The fixed end of the names that a pattern takes: `.entity` in `*.entity{.ts,.js}`, `_job` in `*_job.py`. */
const NAME_PATTERN = /(?<=["'`/])\*([._-][a-z]{3,40})(?=\{|\.[\w{(*@+])/gi;

/** The names of the folders that a file may list in order to load what it finds there. */
export function foldersLoadedBy(path: string, text: string): string[] {
  if (!(LOADS_FOLDER.test(text) || (LISTS.test(text) && LOADS.test(text)))) return [];
  const lines = text.split('\n').filter((line) => !/^\s*(?:import|from|export .* from)\b/.test(line));
  const code = lines.join('\n');
  return [
    ...captures(code, QUOTED_FOLDER),
    ...captures(code, PACKAGE_PATH),
    ...(OWN_FOLDER.test(code) ? [baseOf(dirOf(path))] : []),
  ];
}

export const nameEndsIn = (text: string): string[] => captures(text, NAME_PATTERN);

/** What such a pattern would have of this path. */
export const nameEndOf = (path: string): string => /([._-][a-z]+)\.\w+$/i.exec(path)?.[1] ?? '';
