// What a Python package says about its tools, wherever it says it, and how each is started.
import { groupBy } from '../../model/collections.js';
import { entriesAt, valueAt } from '../../model/loose.js';
import { baseOf, dirOf, isWithin, joinPath, relativeTo } from '../../model/paths.js';
import { type Recipes, shellWord, type Workbench } from '../shared/commands.js';
import { type Ini, parseIni } from '../shared/ini.js';
import { dependsOn } from '../shared/survey.js';

export interface Tools {
  /** The `tool` table of pyproject.toml, with tox.toml as its `tox`. */
  table: unknown;
  /** Of setup.cfg, tox.ini and mypy.ini together. */
  sections: Ini;
  isInstalled(name: string): boolean;
  isConfigured(name: string): boolean;
}

/** A top folder with less of the files than this is not given to the type checker. */
const LEAST_SOURCE_SHARE = 0.1;

export function toolsOf({ own, survey: { documents }, parents, has }: Workbench): Tools {
  const stated = valueAt(documents.toml(joinPath(own.directory, 'pyproject.toml')), 'tool');
  const tox = documents.toml(joinPath(own.directory, 'tox.toml'));
  const table = tox ? { ...Object.fromEntries(entriesAt(stated)), tox } : stated;
  const sections = new Map(
    ['setup.cfg', 'tox.ini', 'mypy.ini'].flatMap((name) => [
      ...parseIni(documents.text(joinPath(own.directory, name))),
    ]),
  );
  return {
    table,
    sections,
    // A plugin, such as pytest-cov, brings its tool along.
    isInstalled: (name) =>
      [own, ...parents].some(
        (each) =>
          dependsOn(each, name) ||
          each.dependencies.some((one) => one.name.startsWith(`${name}-`) && name !== 'mypy'),
      ),
    isConfigured: (name) =>
      valueAt(table, name) !== undefined ||
      sections.has(name) ||
      sections.has(`tool:${name}`) ||
      has(`${name}.ini`, `.${name}.ini`, `.${name}`, `${name}.toml`, `.${name}.toml`),
  };
}

/** `manage` starts Django's manage.py, where there is one. */
export function testing({ own, survey, offered }: Workbench, tools: Tools): Recipes {
  const pytest = { test: 'pytest', 'test-one': 'pytest <file>::<name>' };
  if (tools.isConfigured('pytest') || tools.isInstalled('pytest-django')) return pytest;
  const ofFramework = offered();
  if (ofFramework.test) return ofFramework;
  if (tools.isInstalled('pytest')) return pytest;

  const tests = survey.files.filter(
    ({ category, language, path }) =>
      category === 'test' && language === 'python' && isWithin(path, own.directory),
  );
  const imports = (name: string) =>
    tests.some(({ facts }) => facts.imports.some(({ specifier }) => specifier.split('.')[0] === name));
  const script = own.files.find(({ path }) => baseOf(path) === 'runtests.py');
  if (script) return { test: `python ${shellWord(relativeTo(script.path, own.directory))}` };
  if (tests.length === 0) return {};
  if (imports('pytest') || !imports('unittest')) return pytest;
  // Django's tests need its settings, which only the project's own runner gives them.
  if (imports('django')) return {};
  // Discovery does not enter a folder that is no package.
  const folder = ['tests', 'test'].find((name) =>
    tests.some(({ path }) => dirOf(path) === joinPath(own.directory, name)),
  );
  const isPackage = !folder || survey.tree.has(joinPath(own.directory, folder, '__init__.py'));
  return {
    test: `python -m unittest${isPackage ? '' : ` discover -s ${folder}`}`,
    'test-one': 'python -m unittest <file>',
  };
}

function sourceFolders({ own }: Workbench): string {
  const tops = groupBy(own.production, ({ path }) => relativeTo(path, own.directory).split('/')[0] ?? '');
  const main = [...tops]
    .filter(([, files]) => files.length >= own.production.length * LEAST_SOURCE_SHARE)
    .map(([name]) => name);
  return main.length === 0 || main.some((name) => name.endsWith('.py')) ? '.' : main.map(shellWord).join(' ');
}

/** Each command starts with the name of its tool. */
export function checking(
  bench: Workbench,
  { table, sections }: Tools,
  uses: (tool: string) => boolean,
): Recipes {
  const namesFiles = ['files', 'packages'].some(
    (key) => valueAt(table, 'mypy', key) ?? sections.get('mypy')?.get(key),
  );
  const sources = sourceFolders(bench);
  const first = (...commands: string[]) => commands.find((command) => uses(command.split(' ')[0] ?? ''));
  // A library that is checked by mypy has the others only to try its annotations out, on files that they are given.
  const otherCheckers =
    valueAt(table, 'mypy') || sections.has('mypy') ? [] : ['ty check', 'basedpyright', 'pyright'];
  return {
    lint: first('ruff check .', 'flake8', `pylint ${sources}`),
    typecheck: first(namesFiles ? 'mypy' : `mypy ${sources}`, ...otherCheckers),
    format: first('black .', 'ruff format .'),
  };
}
