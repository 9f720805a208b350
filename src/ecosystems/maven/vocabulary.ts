import type { Vocabulary } from '../shared/vocabulary.js';

const starts = 'mvn|mvnw';
const drops =
  'clean -B --batch-mode -ntp --no-transfer-progress -V --show-version -U -e --errors -fae -Dstyle.color=';

export const MAVEN_VOCABULARY: Vocabulary = {
  tools: [
    { starts, aim: 'build', when: /-DskipTests|-Dmaven\.test\.skip/ },
    { starts, aim: 'test', when: /(^| )(test|verify)( |$)/, keeps: 'test verify', drops },
    { starts, aim: 'build', when: /(^| )(compile|package|install)( |$)/ },
    { starts, aim: 'format', when: /:(apply|format)\b/ },
    { starts, aim: 'lint', when: /:(check|validate)\b/ },
    { starts, aim: 'dev', when: /spring-boot:run|quarkus:dev/ },
  ],
  launch: (line, _, { has }) => line.replace(/^\S+/, has('mvnw') ? './mvnw' : 'mvn'),
};
