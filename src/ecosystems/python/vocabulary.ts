import type { Vocabulary } from '../shared/vocabulary.js';
import { environmentOf } from './environment.js';
import { invokeList, scriptLists, sessionLists } from './tasks.js';
import { toolsOf } from './tools.js';

const OWN_ENVIRONMENT = /^(?:uv|poetry|pdm|pipenv|hatch) /;

export const PYTHON_VOCABULARY: Vocabulary = {
  tools: [
    {
      starts: 'pip install|pip3 install|uv sync|uv pip|poetry install|pdm install|pdm sync|pipenv install',
      aim: 'install',
    },
    {
      starts: 'pytest|py.test',
      aim: 'test',
      keeps: '--doctest-modules',
      drops: '--cov* --no-cov --junit* --durations= --tb= --maxfail= --numprocesses= -n= -x -s -r*',
    },
    { starts: 'unittest|manage.py test', aim: 'test' },
    { starts: 'tox', aim: 'test', when: /^(?!.*-e\b)/ },
    { starts: 'ruff', aim: 'check-format', when: /^format\b.*--(check|diff)/ },
    { starts: 'black|isort', aim: 'check-format', when: /--check|--diff/ },
    { starts: 'ruff format|black', aim: 'format', keeps: '' },
    { starts: 'ruff', aim: 'format', when: /--fix/ },
    {
      starts: 'ruff check|flake8|pylint',
      aim: 'lint',
      keeps: '',
      drops: '--output-format= --statistics --count',
    },
    { starts: 'ruff|pre-commit run|prek run', aim: 'lint' },
    {
      starts: 'mypy|pyright|basedpyright|ty check|pyrefly check',
      aim: 'typecheck',
      keeps: '--strict --ignore-missing-imports',
      drops: '--show-* --pretty --output-format=',
    },
    { starts: 'fastapi dev|uvicorn|gunicorn|flask run|streamlit run|manage.py runserver', aim: 'dev' },
    { starts: 'grpc_tools.protoc|datamodel-codegen', aim: 'generate' },
  ],
  unfit: /\bsetup\.py (?:-q )?(?:test|nosetests)\b/,
  launchers: [
    {
      starts: 'uv run',
      keeps: '--group= --only-group= --extra= --with= --all-extras --all-groups',
      drops: '--no-sync --no-default-groups --no-dev --dev --python= -p= --',
    },
    { starts: 'poetry run|pdm run|pipenv run|hatch run|python -m|python3 -m|python|python3', keeps: '' },
    { starts: 'uvx|pipx run|coverage run -m|coverage run', drops: '--with= --source= --omit= -m' },
  ],
  launch(line, tool, bench) {
    const { prefix } = environmentOf(bench);
    const { isInstalled, isConfigured } = toolsOf(bench);
    if (OWN_ENVIRONMENT.test(line)) return prefix && line.startsWith(prefix) ? line : undefined;
    if (prefix) return isInstalled(tool) ? prefix + line : undefined;
    // CI often installs a checker by itself, while a test runner must be the package's.
    return tool !== 'pytest' || isInstalled(tool) || isConfigured(tool) ? line : undefined;
  },
  tasks(bench) {
    const { prefix } = environmentOf(bench);
    const tools = toolsOf(bench);
    return [
      ...scriptLists(bench, tools, prefix),
      ...sessionLists(bench, tools, prefix),
      invokeList(bench, tools, prefix),
    ];
  },
};
