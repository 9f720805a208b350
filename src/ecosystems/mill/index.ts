import type { Ecosystem } from '../ecosystem.js';
import { commandsIn } from '../shared/commands.js';
import { isJvmLibrary } from '../shared/jvm.js';
import { dependency, firstNamed, withoutComments } from '../shared/manifest.js';
import { SCALAFMT } from '../shared/scala.js';

const BUILD_FILES = ['build.mill', 'build.mill.scala', 'build.sc'];
/** `mvn"group::artifact:version"`, which older versions spell `ivy`. */
const DEPENDENCY = /\b(?:mvn|ivy)"([\w.-]+):{1,3}([\w.-]+)(?::{1,2}([^"\n]*))?"/g;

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
};
