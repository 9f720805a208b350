import type { Vocabulary } from '../shared/vocabulary.js';

const starts = 'gradle|gradlew';
const drops =
  'clean :* --stacktrace --info --scan --no-daemon --continue --parallel --build-cache --console= --warning-mode= -s -S -i';
/** The task of a single module, which has a colon, does not speak for the build. */
const hasTask = (names: string) => new RegExp(`(?:^| )(?:${names})(?: |$)`);

export const GRADLE_VOCABULARY: Vocabulary = {
  tools: [
    {
      starts,
      aim: 'test',
      when: hasTask('test|allTests|check|test\\w*Debug(UnitTest)?'),
      keeps: 'test* allTests jvmTest check',
      drops,
    },
    { starts, aim: 'build', when: hasTask('build|assemble\\w*'), keeps: 'build assembleDebug', drops },
    {
      starts,
      aim: 'lint',
      when: hasTask('spotlessCheck|detekt|ktlintCheck|lint\\w*'),
      keeps: 'spotlessCheck detekt ktlintCheck lint lintKotlin lintDebug',
      drops,
    },
    { starts, aim: 'format', when: hasTask('spotlessApply|ktlintFormat|formatKotlin') },
    { starts, aim: 'dev', when: hasTask('run|bootRun|quarkusDev') },
  ],
  launch: (line, _, { has }) => line.replace(/^\S+/, has('gradlew') ? './gradlew' : 'gradle'),
};
