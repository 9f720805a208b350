// The entry points that a package.json or a deno.json declares.
import type { EntryPoint } from '../../model/dna.js';
import { entriesAt, isRecord, stringAt, stringsAt, valueAt } from '../../model/loose.js';
import { baseOf, extensionOf, joinPath } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import type { EntryPointFinder } from '../shared/entry-points.js';
import { fileIn, type Package, type Survey, scriptNames } from '../shared/survey.js';
import { sourceOfOutput } from './build-output.js';

const SCRIPT_FILE =
  /(?<=^|\s)[\w./-]+\.[cm]?[jt]sx?(?=\s|$)|(?<=\bnode(?:mon)? +)\.?\/?(?:dist|bin|src|build)\/[\w./-]+/g;
const PAGE_SCRIPT = /<script\b[^>]*\bsrc=["']\/?([\w./-]+)["']/g;
const IN_SOURCE_FOLDER = /(^|\/)src\//;
const LOADER_LINES = 3;
const START_SCRIPTS = ['start', 'dev', 'serve'];
const MAIN_STEMS = [
  'src/main',
  'src/server',
  'src/index',
  'src/app',
  'main',
  'server',
  'index',
  'app',
  'mod',
];

const isProduction = (path: string, { fileAt }: Survey) => fileAt.get(path)?.category === 'production';

/** Conditions under which a few users get a variant of the package. */
const SPECIAL_CONDITION = /^(browser|react-server|react-native|worker(d)?|edge-light)$/;

const usualFirst = (conditions: Record<string, unknown>): unknown[] =>
  Object.entries(conditions)
    .sort(([a], [b]) => Number(SPECIAL_CONDITION.test(a)) - Number(SPECIAL_CONDITION.test(b)))
    .map(([, target]) => target);

/** Every path under the conditions of an export map, declarations last. */
function targetsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  const nested = Array.isArray(value) ? value : isRecord(value) ? usualFirst(value) : [];
  return nested
    .flatMap(targetsOf)
    .sort((a, b) => Number(/\.d\.[cm]?ts$/.test(a)) - Number(/\.d\.[cm]?ts$/.test(b)));
}

/** A stub that only loads built code stands for nothing; the first target that leads to real source does. */
function sourceBehind(
  targets: string[],
  own: Package,
  survey: Survey,
  isSubpath: boolean,
): string | undefined {
  const hasCode = own.production.some(({ path }) => !path.endsWith('.d.ts'));
  let first: string | undefined;
  for (const target of targets) {
    const path = sourceOfOutput(own.directory, target, survey);
    if (!path || !isProduction(path, survey) || (path.endsWith('.d.ts') && (isSubpath || hasCode))) continue;
    if (IN_SOURCE_FOLDER.test(path)) return path;
    first ??= path;
  }
  return first;
}

/** A few lines that declare nothing and load one file only start that file. */
function pastLoader(path: string, { fileAt }: Survey): string {
  const file = fileAt.get(path);
  const isLoader =
    file?.links.length === 1 && file.facts.loc <= LOADER_LINES && file.facts.symbols.length === 0;
  return (isLoader && file.links[0]?.to) || path;
}

/** The files that a script runs, looking through one that only calls another. */
function filesRunBy(script: string, own: Package, json: unknown): string[] {
  const lineOf = (name: string) => stringAt(json, own.ecosystem === 'deno' ? 'tasks' : 'scripts', name) ?? '';
  const called = /^(?:npm|pnpm|yarn|bun) run ([\w:-]+)$/.exec(lineOf(script))?.[1];
  return lineOf(called ?? script).match(SCRIPT_FILE) ?? [];
}

function loadedByPage({ directory }: Package, survey: Survey): EntryPoint[] {
  const page = joinPath(directory, 'index.html');
  const path = captures(survey.documents.text(page) ?? '', PAGE_SCRIPT)
    .map((script) => joinPath(directory, script))
    .find((script) => isProduction(script, survey));
  return path ? [{ path, kind: 'application', evidence: `loaded by ${page}` }] : [];
}

function declaredEntries(own: Package, survey: Survey, isApplication: boolean): EntryPoint[] {
  const json = survey.documents.json(own.path);
  const entry = (targets: string[], kind: EntryPoint['kind'], field: string, name = ''): EntryPoint[] => {
    const source = sourceBehind(targets, own, survey, name.includes('/') && name !== own.name);
    const path = source && kind === 'application' ? pastLoader(source, survey) : source;
    return path ? [{ path, kind, ...(name && { name }), evidence: `${field} in ${own.path}` }] : [];
  };

  const exported = valueAt(json, 'exports');
  const subpaths = entriesAt(exported).filter(([key]) => key.startsWith('.'));
  const main = [
    ...targetsOf(subpaths.length > 0 ? valueAt(exported, '.') : exported),
    ...['source', 'main', 'module', 'types'].flatMap((field) => stringsAt(json, field)),
  ];
  const mayRun = !isNodeLibrary(own, survey);
  const isImported = !mayRun || !(isApplication || stringAt(json, 'scripts', 'start'));
  const hasImplicitMain = own.name && !valueAt(json, 'bin') && fileIn(survey, own.directory, 'index.js');
  const bin = stringAt(json, 'bin');
  const commands = bin ? [[baseOf(own.name ?? bin), bin] as const] : entriesAt(json, 'bin');
  const started = (mayRun ? START_SCRIPTS : []).flatMap((script) =>
    entry(filesRunBy(script, own, json), 'application', `the ${script} script`),
  );
  return [
    ...started.slice(0, 1),
    ...(isImported
      ? entry(
          hasImplicitMain ? [...main, 'index.js'] : main,
          'library',
          exported ? 'exports' : 'main',
          own.name,
        )
      : entry(main, 'application', 'main')),
    ...commands.flatMap(([name, target]) => entry(stringsAt(target), 'command', 'bin', name)),
    ...(mayRun ? loadedByPage(own, survey) : []),
    ...subpaths
      .filter(([key]) => key !== '.' && !key.includes('*') && !key.endsWith('.json'))
      .flatMap(([key, value]) =>
        entry(targetsOf(value), 'library', 'exports', own.name && joinPath(own.name, key)),
      ),
  ];
}

const conventionalEntry: EntryPointFinder = (own, survey, isApplication, rootFiles = []) => {
  const layouts = rootFiles.filter((name) => extensionOf(name) === '');
  const components = rootFiles.filter((name) => !layouts.includes(name));
  const scripts = [...layouts, ...MAIN_STEMS].flatMap((stem) => [
    ...scriptNames(stem),
    `${stem}.tsx`,
    `${stem}.jsx`,
  ]);
  const path = [...scripts, ...components]
    .map((name) => joinPath(own.directory, name))
    .find((each) => isProduction(each, survey));
  if (!path) return [];
  const evidence = 'its conventional name';
  return isApplication || !/(index|mod)\.\w+$/.test(path)
    ? [{ path, kind: 'application', evidence }]
    : [{ path, kind: 'library', ...(own.name && { name: own.name }), evidence }];
};

/** `main` says nothing, since `npm init` writes it for everyone. */
export function isNodeLibrary(own: Package, { documents }: Survey): boolean {
  const json = documents.json(own.path);
  return ['exports', 'types', 'typings', 'module', 'files', 'peerDependencies'].some((key) =>
    valueAt(json, key),
  );
}

export const nodeEntryPoints: EntryPointFinder = (own, survey, isApplication, rootFiles) => {
  // One that only tells Node.js the type of the modules in a folder makes no package of it.
  const keys = entriesAt(survey.documents.json(own.path)).map(([key]) => key);
  if (own.directory !== '' && keys.join() === 'type') return [];
  const declared = declaredEntries(own, survey, isApplication);
  return declared.length > 0 ? declared : conventionalEntry(own, survey, isApplication, rootFiles);
};
