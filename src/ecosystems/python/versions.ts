import { valueAt } from '../../model/loose.js';
import { joinPath } from '../../model/paths.js';
import { pinnedVersion, toolVersion, type VersionFinder } from '../shared/setup.js';

const PYTHON_REQUIRES = /\bpython_requires ?= ?["']?([<>=~!][^"'\n]*)/;

export const pythonVersions: VersionFinder = (own, survey) => {
  const at = (name: string) => joinPath(own.directory, name);
  const toml = survey.documents.toml(at('pyproject.toml'));
  const range =
    valueAt(toml, 'project', 'requires-python') ?? valueAt(toml, 'tool', 'poetry', 'dependencies', 'python');
  return [
    ...pinnedVersion('python', own, survey, '.python-version'),
    ...toolVersion('python', range, at('pyproject.toml')),
    ...['setup.cfg', 'setup.py'].flatMap((name) =>
      toolVersion('python', PYTHON_REQUIRES.exec(survey.documents.text(at(name)) ?? '')?.[1], at(name)),
    ),
  ];
};
