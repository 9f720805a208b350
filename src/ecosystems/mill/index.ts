import { relativeTo } from '../../model/paths.js';
import type { Ecosystem } from '../ecosystem.js';
import { commandsIn } from '../shared/commands.js';
import { isJvmLibrary } from '../shared/jvm.js';
import { dependency, firstNamed, withoutComments } from '../shared/manifest.js';
import { fill, type RunTests } from '../shared/run-tests.js';
import { SCALAFMT, suitesOf } from '../shared/scala.js';

const BUILD_FILES = ['build.mill', 'build.mill.scala', 'build.sc'];
/** `mvn"group::artifact:version"`, which older versions spell `ivy`. */
const DEPENDENCY = /\b(?:mvn|ivy)"([\w.-]+):{1,3}([\w.-]+)(?::{1,2}([^"\n]*))?"/g;

/** A module is named as its folder is, unless it is built for several versions, each of which has a name. */
const runTests: RunTests = ({ one, tests, own, survey }) => {
  const code = withoutComments(survey.documents.text(own.path), '//');
  const folders = new Set(
    tests.map(
      ({ path }) => /^([\w/]+?)\/(?:test\/src|src\/test)\//.exec(relativeTo(path, own.directory))?.[1],
    ),
  );
  const [folder] = folders;
  const isPlain = (name: string) => new RegExp(`\\bobject ${name} extends (?!(mill\\.)?Cross\\b)`).test(code);
  const modules = folder?.split('/');
  const suites = suitesOf(tests);
  if (!modules || !suites || folders.size > 1 || own.directory !== one.directory) return undefined;
  return [...modules, 'test'].every(isPlain)
    ? fill(
        one.command,
        '<module>.test.testOnly <package>.<Class>',
        `${modules.join('.')}.test.testOnly ${suites.join(' ')}`,
      )
    : undefined;
};

export const mill: Ecosystem = {
  id: 'mill',
  families: ['jvm'],
  manifest: {
    find: firstNamed(...BUILD_FILES),
    read(path, { documents }) {
      const code = withoutComments(documents.text(path), '//');
      return {
        published: /\bPublishModule\b/.test(code) || undefined,
        dependencies: Array.from(code.matchAll(DEPENDENCY), ([, group, artifact, version]) =>
          dependency(`${group}:${artifact}`, version, 'runtime'),
        ),
      };
    },
  },
  commands({ own, has }) {
    const run = (task: string | false) => task && `${has('mill') ? './mill' : 'mill'} ${task}`;
    const hasTests = own.files.some(({ category }) => category === 'test');
    return commandsIn(own.directory, own.path, {
      build: run('__.compile'),
      test: run(hasTests && '__.test'),
      'test-one': run(hasTests && '<module>.test.testOnly <package>.<Class>'),
      format: run(has('.scalafmt.conf') && 'mill.scalalib.scalafmt.ScalafmtModule/reformatAll __.sources'),
    });
  },
  toolingFiles: /\.mill\.scala$/,
  folders: { output: { names: ['out'], beside: BUILD_FILES } },
  sideFolders: new Map([['mill-build', 'tooling']]),
  isLibrary: (own) => own.published === true || isJvmLibrary(own),
  formatters: [SCALAFMT],
  runTests,
};
