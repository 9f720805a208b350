import type { Vocabulary } from '../shared/vocabulary.js';

/** None of these lines works alone: each needs the folder that an earlier one has set up. */
export const CMAKE_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'ctest', aim: 'test' },
    { starts: 'cmake --build', aim: 'build' },
    { starts: 'clang-tidy|cppcheck', aim: 'lint' },
    { starts: 'clang-format', aim: 'format', when: /(^| )-i\b/ },
    { starts: 'clang-format', aim: 'check-format' },
  ],
};
