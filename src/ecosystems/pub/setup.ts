import { valueAt } from '../../model/loose.js';
import { commandsAt, type GenerationFinder, toolVersion, type VersionFinder } from '../shared/setup.js';
import { dependsOn, fileAbove } from '../shared/survey.js';

export const pubVersions: VersionFinder = async (own, survey) => {
  const fvm = fileAbove(survey, own.directory, '.fvmrc');
  const environment = valueAt(await survey.documents.yaml(own.path), 'environment');
  return [
    ...toolVersion('flutter', fvm && valueAt(survey.documents.json(fvm), 'flutter'), fvm),
    ...toolVersion('flutter', valueAt(environment, 'flutter'), own.path),
    ...toolVersion('dart', valueAt(environment, 'sdk'), own.path),
  ];
};

/** A package also depends on build_runner to compile for the web, or to offer a builder to others. */
export const pubGeneration: GenerationFinder = ({ own, survey }) => {
  const dart = fileAbove(survey, own.directory, '.fvmrc') ? 'fvm dart' : 'dart';
  const hasOutput = own.files.some(({ category }) => category === 'generated');
  const source = hasOutput && dependsOn(own, 'build_runner') ? own.path : undefined;
  return { commands: commandsAt(own.directory, { [`${dart} run build_runner build`]: source }) };
};
