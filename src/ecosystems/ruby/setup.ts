import { joinPath } from '../../model/paths.js';
import { type GenerationFinder, pinnedVersion, toolVersion, type VersionFinder } from '../shared/setup.js';
import { fileIn } from '../shared/survey.js';
import { bundled } from './commands.js';

export const rubyVersions: VersionFinder = (own, survey) => {
  const gemfile = joinPath(own.directory, 'Gemfile');
  const stated = (path: string, pattern: RegExp) =>
    toolVersion('ruby', pattern.exec(survey.documents.text(path) ?? '')?.[1], path);
  return [
    ...pinnedVersion('ruby', own, survey, '.ruby-version'),
    ...stated(gemfile, /^ruby[ (]["']([^"']+)["']/m),
    ...stated(own.path, /\.required_ruby_version *= *(?:Gem::Requirement\.new\()?["']([^"']+)["']/),
  ];
};

/** Rails writes the schema out after each migration. */
export const rubyGeneration: GenerationFinder = (bench) => {
  const { own, survey, has } = bench;
  const dump =
    has('config/application.rb') && fileIn(survey, own.directory, 'db/schema.rb', 'db/structure.sql');
  const command = `${bundled('rails', bench)} db:migrate`;
  return {
    files: dump ? [{ pattern: dump, files: 1, source: dump, command, directory: own.directory }] : [],
  };
};
