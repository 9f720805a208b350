// Which tool keeps a Python package's environment, how to fill it, and how to run something inside it.
import { entriesAt, stringsAt, valueAt } from '../../model/loose.js';
import { dirOf, joinPath, relativeTo } from '../../model/paths.js';
import type { Workbench } from '../shared/commands.js';
import { fileAbove, fileIn } from '../shared/survey.js';

interface Environment {
  source: string;
  install?: string;
  /** What goes before a command, with its space. */
  prefix: string;
}

const FOR_DEVELOPMENT = /^(dev|develop|development|tests?|testing)$/;
/** Those for working on the code, and those for testing it. */
const DEVELOPMENT_FILES = [
  ['dev', 'local', 'development'],
  ['test', 'tests'],
].map((names) =>
  names.flatMap((name) => [
    `requirements-${name}.txt`,
    `requirements_${name}.txt`,
    `${name}-requirements.txt`,
    `${name}_requirements.txt`,
    `requirements/${name}.txt`,
  ]),
);

const namesAt = (toml: unknown, ...keys: string[]) =>
  entriesAt(toml, ...keys)
    .map(([name]) => name)
    .filter((name) => FOR_DEVELOPMENT.test(name));
const flags = (flag: string, names: string[]) => names.map((name) => ` ${flag} ${name}`).join('');

function withPip({ own, survey, has }: Workbench, toml: unknown, extras: string[]): string | undefined {
  const local = (...names: string[]) => {
    const path = fileIn(survey, own.directory, ...names);
    return path ? [relativeTo(path, own.directory)] : [];
  };
  const textOf = (name: string) => survey.documents.text(joinPath(own.directory, name)) ?? '';
  const isPackage =
    has('setup.py') || valueAt(toml, 'project') !== undefined || valueAt(toml, 'build-system') !== undefined;
  const legacy = `${textOf('setup.cfg')}\n${textOf('setup.py')}`.split(/extras_require/)[1] ?? '';
  const wanted =
    extras.length > 0 ? extras : (/(?:["']|^)(dev|tests?|testing)["']?\s*[:=]/m.exec(legacy)?.slice(1) ?? []);
  const development = DEVELOPMENT_FILES.flatMap((names) => local(...names));
  const base = development.some((name) => /^-r /m.test(textOf(name)))
    ? []
    : local('requirements.txt', 'requirements/base.txt');
  const files = [...base, ...development];
  const installsItself = files.some((name) => /^-e +\./m.test(textOf(name)));
  const editable =
    isPackage && !installsItself ? (wanted.length > 0 ? ` -e ".[${wanted.join(',')}]"` : ' -e .') : '';
  const rest =
    editable + flags('-r', files) + (editable ? flags('--group', namesAt(toml, 'dependency-groups')) : '');
  return rest ? `pip install${rest}` : undefined;
}

export function environmentOf(bench: Workbench): Environment {
  const { own, survey } = bench;
  const pyproject = joinPath(own.directory, 'pyproject.toml');
  const toml = survey.documents.toml(pyproject);
  const tool = valueAt(toml, 'tool');
  const extras = namesAt(toml, 'project', 'optional-dependencies');
  const groups = namesAt(toml, 'dependency-groups');
  const inherited = fileAbove(survey, own.directory, 'uv.lock');
  const isMember =
    inherited &&
    valueAt(survey.documents.toml(joinPath(dirOf(inherited), 'pyproject.toml')), 'tool', 'uv', 'workspace');
  const lock =
    fileIn(survey, own.directory, 'uv.lock', 'poetry.lock', 'pdm.lock', 'Pipfile') ??
    (isMember ? inherited : undefined);
  const uses = (name: string, ...keys: string[]) =>
    lock ? lock.endsWith(`${name}.lock`) : valueAt(tool, name, ...keys) !== undefined;
  const source = lock ?? own.path;

  if (uses('uv')) {
    const defaults =
      valueAt(tool, 'uv', 'default-groups') === undefined ? ['dev'] : stringsAt(tool, 'uv', 'default-groups');
    const more = defaults.includes('all') ? [] : groups.filter((name) => !defaults.includes(name));
    const everyMember = own.members?.length ? ' --all-packages' : '';
    return {
      source,
      install: `uv sync${everyMember}${flags('--group', more)}${flags('--extra', extras)}`,
      prefix: 'uv run ',
    };
  }
  if (uses('poetry')) {
    const optional = namesAt(tool, 'poetry', 'group').filter((name) =>
      valueAt(tool, 'poetry', 'group', name, 'optional'),
    );
    const install = `poetry install${flags('--with', optional)}${flags('--extras', [...extras, ...namesAt(tool, 'poetry', 'extras')])}`;
    return { source, install, prefix: 'poetry run ' };
  }
  if (uses('pdm', 'dev-dependencies'))
    return { source, install: `pdm install${flags('-G', extras)}`, prefix: 'pdm run ' };
  if (lock) return { source, install: 'pipenv install --dev', prefix: 'pipenv run ' };
  if (valueAt(tool, 'hatch', 'envs', 'default'))
    return { source, install: 'hatch env create', prefix: 'hatch run ' };
  return { source, install: withPip(bench, toml, extras), prefix: '' };
}
