// Meson knows a test by the name that `test()` gives to a program. It builds what a test needs by itself.
import { unique } from '../../model/collections.js';
import { ancestorsOf, isWithin, joinPath, relativeTo, stemOf } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import { shellWord } from '../shared/commands.js';
import { withoutComments } from '../shared/manifest.js';
import { fill, type RunTests } from '../shared/run-tests.js';

/** Up to the bracket that closes a call, past two levels of others. */
const REST = String.raw`((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)`;
const PROGRAM = new RegExp(String.raw`\b(\w+)\s*=\s*executable\s*\(${REST}`, 'g');
/** A colon in a name would be read as the end of a suite's. */
const NAMED_TEST = new RegExp(String.raw`^\s*test\s*\(\s*'([^':*\n]+)'\s*,\s*${REST}`, 'gm');
const LOOP = /^\s*foreach (\w+)\s*:\s*(\w+|\[[^\]]*\])([\s\S]*?)^\s*endforeach/gm;

/** The tests whose program is built from the file, which is written out. */
function namedTests(code: string, file: string): string[] {
  const programs = Array.from(code.matchAll(PROGRAM));
  return Array.from(code.matchAll(NAMED_TEST)).flatMap(({ 1: name = '', 2: rest = '', index }) => {
    const variable = /^(\w+)\s*(,|$)/.exec(rest)?.[1];
    const built = variable
      ? programs.findLast((each) => each[1] === variable && each.index < index)?.[2]
      : rest;
    return built?.includes(`'${file}'`) ? name : [];
  });
}

/** `foreach name : ['a', 'b']`, which builds `name + '.c'` and tests it as `name`. */
function loopedTests(code: string, file: string): string[] {
  const stem = stemOf(file);
  return Array.from(code.matchAll(LOOP)).flatMap(([, each, list = '', body = '']) => {
    const lists = list.startsWith('[')
      ? [list]
      : captures(code, new RegExp(String.raw`\b${list}\s*\+?=\s*(\[[^\]]*\])`, 'g'));
    const builds = new RegExp(
      String.raw`\b${each}\s*\+\s*'\.\w+'|'@0@\.\w+'\.format\(${each}\)|f'@${each}@\.\w+'`,
    );
    const isRun = new RegExp(String.raw`\btest\s*\(\s*${each}\s*,`).test(body) && builds.test(body);
    return isRun && !file.includes('/') && lists.some((text) => text.includes(`'${stem}'`)) ? stem : [];
  });
}

export const runMesonTests: RunTests = ({ one, tests, survey }) => {
  if (!one.command.startsWith('meson test ')) return undefined;
  const names = tests.map(({ path }) =>
    ancestorsOf(path)
      .filter((folder) => isWithin(folder, one.directory))
      .flatMap((folder) => {
        const code = withoutComments(survey.documents.text(joinPath(folder, 'meson.build')), '#');
        return [namedTests, loopedTests].flatMap((find) => find(code, relativeTo(path, folder)));
      }),
  );
  if (names.some((own) => own.length === 0 || own.some((name) => name.startsWith('-')))) return undefined;
  return fill(one.command, '<name>', unique(names.flat()).map(shellWord).join(' '));
};
