import { isWithin, joinPath, relativeTo } from '../../model/paths.js';
import { commandsIn, shellWord, type Toolchain } from '../shared/commands.js';
import { dependsOn, fileAbove } from '../shared/survey.js';
import { needsFlutter } from './manifest.js';

/** The platform folders that `flutter build` can be given, with the word that it takes for each. */
const BUILD_TARGETS = {
  android: 'apk',
  web: 'web',
  ios: 'ios',
  linux: 'linux',
  macos: 'macos',
  windows: 'windows',
};

export const pubCommands: Toolchain = ({ own, survey, members, entryPoints }) => {
  const viaFvm = fileAbove(survey, own.directory, '.fvmrc', '.fvm/fvm_config.json') ? 'fvm ' : '';
  const dart = `${viaFvm}dart`;
  const tool = members.some(needsFlutter) ? `${viaFvm}flutter` : dart;
  const isMelos = own.isWorkspaceRoot && dependsOn(own, 'melos');
  const local = (path: string) => relativeTo(path, own.directory);
  const hasTests = own.files.some(({ path }) => /^test\/.*_test\.dart$/.test(local(path)));
  const program = entryPoints.find(
    ({ kind, path }) => kind !== 'library' && own.production.some((file) => file.path === path),
  );
  const isApp = program?.kind === 'application';
  const target =
    isApp && local(program.path) !== 'lib/main.dart' ? ` -t ${shellWord(local(program.path))}` : '';
  const platform = Object.entries(BUILD_TARGETS).find(
    ([folder]) => isApp && survey.tree.paths.some((path) => isWithin(path, joinPath(own.directory, folder))),
  )?.[1];
  return commandsIn(own.directory, own.path, {
    install: isMelos ? `${dart} run melos bootstrap` : `${tool} pub get`,
    build: platform && `${tool} build ${platform}${target}`,
    test: hasTests && `${tool} test`,
    'test-one': hasTests && `${tool} test <file> --plain-name "<name>"`,
    lint: `${tool} analyze`,
    format: `${dart} format .`,
    dev:
      program &&
      (isApp && tool !== dart ? `${tool} run${target}` : `${dart} run ${shellWord(local(program.path))}`),
  });
};
