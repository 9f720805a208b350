import { toolVersion, type VersionFinder } from '../shared/setup.js';
import { mixCode, settingOf } from './manifest.js';

export const mixVersions: VersionFinder = ({ path }, survey) =>
  toolVersion('elixir', settingOf(mixCode(path, survey), 'elixir'), path);
