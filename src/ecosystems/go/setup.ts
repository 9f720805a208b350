import {
  commandsAt,
  type GenerationFinder,
  leastVersion,
  toolVersion,
  type VersionFinder,
} from '../shared/setup.js';
import { fileIn } from '../shared/survey.js';

export const goVersions: VersionFinder = ({ path }, { documents }) => {
  const text = documents.text(path) ?? '';
  return [
    ...toolVersion('go', /^toolchain go(\S+)/m.exec(text)?.[1], path),
    ...leastVersion('go', /^go (\S+)/m.exec(text)?.[1], path),
  ];
};

export const goGeneration: GenerationFinder = ({ own, survey }) => {
  const directed = own.files.find(({ facts, category }) => facts.runsGenerator && category !== 'vendored');
  const config = (...names: string[]) => fileIn(survey, own.directory, ...names);
  return {
    commands: commandsAt(own.directory, {
      'go generate ./...': directed?.path,
      'sqlc generate': config('sqlc.yaml', 'sqlc.yml', 'sqlc.json'),
      'buf generate': config('buf.gen.yaml'),
    }),
  };
};
