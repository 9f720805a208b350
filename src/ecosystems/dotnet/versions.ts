import { stringAt } from '../../model/loose.js';
import { leastVersion, toolVersion, type VersionFinder } from '../shared/setup.js';
import { fileAbove } from '../shared/survey.js';

export const dotnetVersions: VersionFinder = (own, survey) => {
  const source = fileAbove(survey, own.directory, 'global.json');
  const sdk = (key: string) => source && stringAt(survey.documents.json(source), 'sdk', key);
  const pinned = (/major/i.test(sdk('rollForward') ?? '') ? leastVersion : toolVersion)(
    'dotnet',
    sdk('version'),
    source,
  );
  if (pinned.length > 0) return pinned;
  const target = /<TargetFramework>net(\d+\.\d)/.exec(survey.documents.text(own.path) ?? '')?.[1];
  return leastVersion('dotnet', target, own.path);
};
