import { captures } from '../../model/text.js';
import { namedTasks, type Vocabulary } from '../shared/vocabulary.js';

const FASTFILE = 'fastlane/Fastfile';

export const XCODE_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'pod install', aim: 'install' },
    { starts: 'xcodebuild', aim: 'test', when: /(^| )test( |$)/ },
    { starts: 'xcodebuild', aim: 'build' },
    { starts: 'xcodegen|swiftgen|sourcery|tuist generate', aim: 'generate' },
  ],
  tasksAtRoot({ documents, tree }) {
    const text = documents.text(FASTFILE) ?? '';
    const runner = tree.has('Gemfile') ? 'bundle exec fastlane' : 'fastlane';
    // A lane of a platform is started with the platform's name, which the line that names the lane has.
    return ['fastlane', 'fastlane ios', 'fastlane mac', 'fastlane android'].map((start) => ({
      starts: [start],
      source: FASTFILE,
      tasks: namedTasks(captures(text, /^[ \t]*lane :(\w+)/gm)),
      spell: (name) => `${start.replace('fastlane', runner)} ${name}`,
    }));
  },
};
