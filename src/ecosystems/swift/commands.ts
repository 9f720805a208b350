import { commandsIn, type Recipes, type Toolchain } from '../shared/commands.js';
import { fileIn, type Survey } from '../shared/survey.js';

export function xcodebuild(container: string, hasTests: boolean): Recipes {
  const run = (action: string) =>
    `xcodebuild ${action}${container} -scheme <scheme> -destination '<destination>'`;
  return {
    build: run('build'),
    test: hasTests && run('test'),
    'test-one': hasTests && `${run('test')} -only-testing:<target>/<Class>/<name>`,
  };
}

export function swiftCheckers(folder: string, survey: Survey): Recipes {
  const has = (name: string) => fileIn(survey, folder, name) !== undefined;
  return {
    lint: has('.swiftlint.yml') && 'swiftlint',
    format: has('.swiftformat')
      ? 'swiftformat .'
      : has('.swift-format') && 'swift format --in-place --recursive .',
  };
}

export const swiftCommands: Toolchain = ({ own, survey }) => {
  const manifest = survey.documents.text(own.path) ?? '';
  const hasTests = manifest.includes('.testTarget(');
  // `swift build` builds for the machine that it runs on.
  const isForPhones = manifest.includes('.iOS(') && !manifest.includes('.macOS(');
  const recipes = isForPhones
    ? xcodebuild('', hasTests)
    : {
        build: 'swift build',
        test: hasTests && 'swift test',
        'test-one': hasTests && 'swift test --filter <name>',
      };
  return commandsIn(own.directory, own.path, { ...recipes, ...swiftCheckers(own.directory, survey) });
};
