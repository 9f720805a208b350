import type { Vocabulary } from '../shared/vocabulary.js';

export const SWIFT_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'swift test', aim: 'test', keeps: '--no-parallel', drops: '--parallel --enable-code-coverage' },
    { starts: 'swift build', aim: 'build' },
    { starts: 'swiftlint', aim: 'format', when: /--fix|autocorrect/ },
    { starts: 'swiftlint', aim: 'lint', keeps: 'lint --strict', drops: '--reporter=' },
    { starts: 'swiftformat|swift-format|swift format', aim: 'check-format', when: /lint/ },
    { starts: 'swiftformat|swift-format|swift format', aim: 'format' },
  ],
};
