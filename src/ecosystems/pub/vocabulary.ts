import type { Vocabulary } from '../shared/vocabulary.js';

/** None is repeated: ours are the same lines, and go through fvm where the project does. */
export const PUB_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'flutter pub get|dart pub get|melos bootstrap', aim: 'install' },
    { starts: 'flutter test|dart test', aim: 'test' },
    { starts: 'flutter analyze|dart analyze', aim: 'lint' },
    { starts: 'dart format', aim: 'check-format', when: /--set-exit-if-changed/ },
    { starts: 'dart format', aim: 'format' },
    { starts: 'flutter build|dart compile', aim: 'build' },
    { starts: 'build_runner build|flutter gen-l10n', aim: 'generate' },
    { starts: 'flutter run', aim: 'dev' },
  ],
  launchers: [{ starts: 'fvm|dart run|dart pub run|flutter pub run', keeps: '' }],
};
