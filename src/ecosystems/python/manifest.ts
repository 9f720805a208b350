// A Python package may spread its description over several files; they make one manifest.
import { entriesAt, stringAt, stringsAt, valueAt } from '../../model/loose.js';
import type { Dependency } from '../../model/manifest.js';
import { captures } from '../../model/text.js';
import { parseIni } from '../shared/ini.js';
import {
  beside,
  type Contents,
  dependency,
  firstNamed,
  type ManifestReader,
  withoutComments,
} from '../shared/manifest.js';

type Scope = Dependency['scope'];

const REQUIREMENT = /^\s*([a-z0-9][\w.-]*)\s*(?:\[[^\]]*\]\s*)?(?:$|[@;#\\]|\(?([<>=!~][^;#)\\]*))/i;
const DEVELOPMENT_EXTRA = /^(dev|develop(ment)?|test(s|ing)?|docs?|lint(ing)?|typing)$/;
const REQUIREMENT_FILES: [Scope, string[]][] = [
  [
    'runtime',
    ['requirements.txt', 'requirements/base.txt', 'requirements/prod.txt', 'requirements/production.txt'],
  ],
  [
    'development',
    ['dev', 'test', 'tests'].flatMap((name) => [
      `requirements-${name}.txt`,
      `requirements_${name}.txt`,
      `${name}-requirements.txt`,
      `requirements/${name}.txt`,
    ]),
  ],
];

const normalise = (name: string) => name.toLowerCase().replace(/[-_.]+/g, '-');
const scopeOfExtra = (name: string): Scope => (DEVELOPMENT_EXTRA.test(name) ? 'development' : 'optional');

function requirements(lines: string[], scope: Scope): Dependency[] {
  return lines.flatMap((line) => {
    const [, name, version] = REQUIREMENT.exec(line) ?? [];
    return name ? [dependency(normalise(name), version, scope)] : [];
  });
}

function table(entries: unknown, scope: Scope): Dependency[] {
  return entriesAt(entries)
    .filter(([name]) => name !== 'python')
    .map(([name, value]) =>
      dependency(
        normalise(name),
        stringAt(value, 'version') ?? value,
        valueAt(value, 'optional') === true ? 'optional' : scope,
      ),
    );
}

function readPyproject(toml: unknown): Contents {
  const tool = valueAt(toml, 'tool');
  const poetry = valueAt(tool, 'poetry');
  const development = [
    ...entriesAt(toml, 'dependency-groups').flatMap(([, group]) => stringsAt(group)),
    ...entriesAt(tool, 'pdm', 'dev-dependencies').flatMap(([, group]) => stringsAt(group)),
    ...entriesAt(tool, 'hatch', 'envs').flatMap(([, env]) => stringsAt(env, 'dependencies')),
    ...stringsAt(tool, 'uv', 'dev-dependencies'),
  ];
  return {
    name: stringAt(toml, 'project', 'name') ?? stringAt(poetry, 'name'),
    description: stringAt(toml, 'project', 'description') ?? stringAt(poetry, 'description'),
    dependencies: [
      ...requirements(stringsAt(toml, 'project', 'dependencies'), 'runtime'),
      ...table(valueAt(poetry, 'dependencies'), 'runtime'),
      ...entriesAt(toml, 'project', 'optional-dependencies').flatMap(([extra, lines]) =>
        requirements(stringsAt(lines), scopeOfExtra(extra)),
      ),
      ...requirements(development, 'development'),
      ...table(valueAt(poetry, 'dev-dependencies'), 'development'),
      ...entriesAt(poetry, 'group').flatMap(([, group]) =>
        table(valueAt(group, 'dependencies'), 'development'),
      ),
    ],
    members: stringsAt(tool, 'uv', 'workspace', 'members'),
  };
}

function readSetupCfg(text: string | undefined): Contents {
  const ini = parseIni(text);
  const metadata = ini.get('metadata');
  return {
    name: metadata?.get('name'),
    description: metadata?.get('description')?.replace(/^file:.*/s, ''),
    dependencies: [
      ...requirements(ini.get('options')?.get('install_requires')?.split('\n') ?? [], 'runtime'),
      ...[...(ini.get('options.extras_require') ?? [])].flatMap(([extra, lines]) =>
        requirements(lines.split('\n'), scopeOfExtra(extra)),
      ),
    ],
  };
}

function readSetupPy(text: string | undefined): Contents {
  const code = withoutComments(text, '#');
  const call = code.slice(Math.max(0, code.search(/\bsetup\s*\(/)));
  const argument = (name: string) =>
    new RegExp(`[(,]\\s*${name}\\s*=\\s*(["'])((?:(?!\\1).)+)\\1\\s*[,)]`).exec(call)?.[2];
  const list = /install_requires\s*=\s*\[((?:"[^"\n]*"|'[^'\n]*'|[^\]"'])*)\]/.exec(code)?.[1] ?? '';
  const lines = captures(list, /("[^"]*"|'[^']*')/g).map((quoted) => quoted.slice(1, -1));
  return {
    name: argument('name'),
    description: argument('description'),
    dependencies: requirements(lines, 'runtime'),
  };
}

function readPipfile(toml: unknown): Contents {
  return {
    dependencies: [
      ...table(valueAt(toml, 'packages'), 'runtime'),
      ...table(valueAt(toml, 'dev-packages'), 'development'),
    ],
  };
}

export const pythonManifest: ManifestReader = {
  find: firstNamed('pyproject.toml', 'setup.py', 'Pipfile', 'setup.cfg', 'requirements.txt'),
  read(path, { tree, documents }) {
    const part = (name: string, read: (file: string) => Contents): Contents[] => {
      const source = beside(path, name);
      if (!tree.has(source)) return [];
      const contents = read(source);
      const dependencies = contents.dependencies.map((each) =>
        source === path ? each : { ...each, source },
      );
      return [{ ...contents, dependencies }];
    };
    const declared = [
      ...part('pyproject.toml', (file) => readPyproject(documents.toml(file))),
      ...part('setup.cfg', (file) => readSetupCfg(documents.text(file))),
      ...part('setup.py', (file) => readSetupPy(documents.text(file))),
      ...part('Pipfile', (file) => readPipfile(documents.toml(file))),
    ];
    // Beside a package's own list, a requirements file only pins an environment to work in.
    const hasOwnList = declared.some((each) => each.dependencies.some(({ scope }) => scope === 'runtime'));
    const listed = REQUIREMENT_FILES.flatMap(([scope, names]) =>
      names.flatMap((name) =>
        part(name, (file) => ({
          dependencies: requirements(
            documents.text(file)?.split(/\r?\n/) ?? [],
            hasOwnList ? 'development' : scope,
          ),
        })),
      ),
    );
    const parts = [...declared, ...listed];
    const name = parts.find((each) => each.name)?.name;
    const dependencies = parts.flatMap((each) => each.dependencies);
    // A module of the project may be called setup.py too.
    if (!name && tree.has(beside(path, '__init__.py')) && path.endsWith('setup.py')) return undefined;
    return {
      name,
      description: parts.find((each) => each.description)?.description,
      dependencies,
      members: parts[0]?.members,
    };
  },
};
