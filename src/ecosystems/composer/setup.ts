import { valueAt } from '../../model/loose.js';
import { type GenerationFinder, toolVersion, type VersionFinder } from '../shared/setup.js';
import { fileIn } from '../shared/survey.js';

const SCHEMA_DUMPS = ['mysql', 'mariadb', 'pgsql', 'sqlite'].map(
  (name) => `database/schema/${name}-schema.sql`,
);

export const composerVersions: VersionFinder = ({ path }, { documents }) =>
  toolVersion('php', valueAt(documents.json(path), 'require', 'php'), path);

export const composerGeneration: GenerationFinder = ({ own: { directory }, survey, has }) => {
  const dump = has('artisan') && fileIn(survey, directory, ...SCHEMA_DUMPS);
  return {
    files: dump
      ? [{ pattern: dump, files: 1, source: dump, command: 'php artisan schema:dump', directory }]
      : [],
  };
};
