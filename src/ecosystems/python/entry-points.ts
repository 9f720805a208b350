import type { EntryPoint } from '../../model/dna.js';
import { entriesAt, stringAt, valueAt } from '../../model/loose.js';
import { baseOf, dirOf, joinPath, relativeTo } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { parseIni } from '../shared/ini.js';
import { fileIn, type Package, type Survey } from '../shared/survey.js';

const CONSOLE_SCRIPT = /([\w.-]+) *= *([\w.]+):[\w.]+/g;
const SOURCE_ROOTS = ['', 'src', 'lib', 'python'];

/** Command → module, from wherever the package declares them. */
function consoleScripts(
  { directory }: Package,
  { documents }: Survey,
): [name: string, module: string, source: string][] {
  const [pyproject = '', cfg = '', script = ''] = ['pyproject.toml', 'setup.cfg', 'setup.py'].map((name) =>
    joinPath(directory, name),
  );
  const toml = documents.toml(pyproject);
  const listed = (text: string | undefined, source: string) =>
    Array.from(
      (text ?? '').matchAll(CONSOLE_SCRIPT),
      ([, name = '', module = '']): [string, string, string] => [name, module, source],
    );
  return [
    ...[
      ...entriesAt(toml, 'project', 'scripts'),
      ...entriesAt(toml, 'project', 'gui-scripts'),
      ...entriesAt(toml, 'tool', 'poetry', 'scripts'),
    ].map(([name, target]): [string, string, string] => [
      name,
      stringAt(target)?.split(':')[0] ?? '',
      pyproject,
    ]),
    ...listed(parseIni(documents.text(cfg)).get('options.entry_points')?.get('console_scripts'), cfg),
    ...listed(
      /console_scripts["']?\]?\s*[:=]?\s*\[?([^\]]*)/.exec(documents.text(script) ?? '')?.[1],
      script,
    ),
  ];
}

export function isPythonLibrary(own: Package, survey: Survey): boolean {
  return (
    fileIn(survey, own.directory, 'setup.py') !== undefined ||
    (own.path.endsWith('.toml') && valueAt(survey.documents.toml(own.path), 'build-system') !== undefined)
  );
}

/** That of a program often holds no more than its version, or a check of the interpreter's. */
const offersNames = ({ facts: { symbols, imports }, external }: SourceFile): boolean =>
  symbols.some(({ name }) => !/^__(?!all__|getattr__)\w+__$/.test(name)) ||
  imports.some(
    ({ specifier, names }) =>
      !/^(__future__|importlib|typing)|version|about/.test(specifier) &&
      !external.includes(specifier) &&
      names.some(({ name, as }) => name !== '*' || !as),
  );

export function pythonEntryPoints(own: Package, survey: Survey, isApplication: boolean): EntryPoint[] {
  const fileOf = (module: string) =>
    SOURCE_ROOTS.map((root) => joinPath(own.directory, root, module.replaceAll('.', '/')))
      .flatMap((stem) => [`${stem}/__init__.py`, `${stem}.py`])
      .find((path) => module !== '' && survey.fileAt.has(path));
  const commands = consoleScripts(own, survey).flatMap(([name, module, source]): EntryPoint[] => {
    const path = fileOf(module);
    return path ? [{ path, kind: 'command', name, evidence: `scripts in ${source}` }] : [];
  });
  if (isApplication || !(own.name || isPythonLibrary(own, survey))) return commands;

  // A source root with an `__init__.py` is imported by its own name, as only a program's code is.
  const roots = SOURCE_ROOTS.map((root) => joinPath(own.directory, root)).filter(
    (root) => root === own.directory || !survey.tree.has(`${root}/__init__.py`),
  );
  const topLevel = own.production
    .map(({ path }) => path)
    .filter(
      (path) =>
        baseOf(path) === '__init__.py' &&
        roots.includes(dirOf(dirOf(path))) &&
        !SOURCE_ROOTS.includes(relativeTo(dirOf(path), own.directory)),
    );
  const named = fileOf(own.name?.toLowerCase().replaceAll('-', '_') ?? '');
  // An `__init__.py` with nothing in it offers nothing to import.
  const libraries = (named ? [named] : topLevel).filter((path) => {
    const file = survey.fileAt.get(path);
    return file && file.facts.loc > 0 && (commands.length === 0 || offersNames(file));
  });
  return [
    ...libraries.map(
      (path): EntryPoint => ({
        path,
        kind: 'library',
        name: baseOf(path.replace(/(\/__init__)?\.py$/, '')),
        evidence: `the package of ${own.path}`,
      }),
    ),
    ...commands,
  ];
}
