// Files that show by their own content or name that a program starts there.
import { FRAMEWORKS } from '../../../frameworks/registry.js';
import { groupBy } from '../../../model/collections.js';
import type { EntryPoint } from '../../../model/dna.js';
import { familyOf } from '../../../model/families.js';
import { baseOf, dirOf, relativeTo, stemOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';

/** Many a Python or Ruby module can be run to try it out; only one named for it is the way in. */
const SCRIPT_LANGUAGES = ['python', 'ruby', 'javascript', 'typescript', 'php'];
const STARTER_NAME = /^(main|app|server|run|cli)\.(py|rb|[cm]?[jt]s)$/;
const APP_NAME = /^(app|create_app)$/;
/** The Swift toolchain starts macros and plugins; nobody else does. */
const BUILD_PLUGIN = /^(SwiftCompilerPlugin|PackagePlugin)$/;
const SERVERS = new Set(FRAMEWORKS.flatMap(({ name, startsInScript }) => (startsInScript ? name : [])));
const FRAMEWORK_ENTRIES = FRAMEWORKS.flatMap(({ entryFiles }) => entryFiles ?? []);
const BY_PATH =
  /(^|\/)(__main__\.py|[aw]sgi\.py|public\/index\.php|Program\.cs|main\.swift)$|^index\.php$|^((main|init)|plugin\/[^/]+)\.lua$/;
/** Any shell script can be run. Users are meant to run those at the root and in `bin/`, other than to set them up. */
const SHELL_PROGRAM =
  /^(s?bin\/|src\/)?(?!(un)?install|setup|release|test|lint|shellcheck)[^/]+$|^libexec\/[a-z]+$/;
/** Generators and contributed tools, and the stubs with which MAUI starts one program on each platform. */
const SIDE_PROGRAM =
  /^(contrib|misc|extras?)\/|^(internal\/)?tools\/|\/(resources|templates)\/|(^|\/)internal\/[\w-]*test\/|(^|\/)cmd\/(gen(erate)?[-_][\w-]+|[\w-]+[-_]gen|gendocs?|release|[\w-]+-test(-\w+)?)\/|\/Generate[A-Z]\w*\.(kt|java)$|\/Platforms\/\w+\/\w+\.cs$/;
/** Programs that serve the tests, or write a part of the code. */
const HELPER_PROGRAM =
  /(^|\/)(acceptance|integration|conformance|test(ing|utils?|helpers?|suite)|mocks?|fakes?|gen|generators?|codegen|translations|locales?)\/(.+\/)?((__)?main(__)?\.\w+|\w+\.go)$/;
/** A C library keeps small programs beside its code to try parts of it out. */
const C_DRIVER = /test|bench|fuzz|example|(^|\/)(internal|cmake|utils)\//i;
/** A script in a folder with less of the package than this is some side tool's. */
const LEAST_FOLDER_SHARE = 0.1;
const BY_DECORATOR = [...FRAMEWORKS.flatMap(({ entryDecorators = [] }) => entryDecorators), 'main'];

const isEntryPath = (path: string) =>
  BY_PATH.test(path) || FRAMEWORK_ENTRIES.some((pattern) => pattern.test(path));

function signOf({ path, language, facts, external }: SourceFile): string | undefined {
  if (isEntryPath(path)) return 'its conventional name';
  if (language === 'bash')
    return facts.hasMain && SHELL_PROGRAM.test(path) ? 'it runs as a script' : undefined;
  if (SCRIPT_LANGUAGES.includes(language)) {
    const name = baseOf(path);
    const makesApp =
      name === '__init__.py' && facts.symbols.some((each) => !each.parent && APP_NAME.test(each.name));
    if (!makesApp && !STARTER_NAME.test(name)) return undefined;
    if (facts.hasMain) return 'it runs as a script';
    // Such a module adds commands to a server that is set up elsewhere.
    if (stemOf(path) === 'cli') return undefined;
    const server = external.find((each) => SERVERS.has(each));
    return server && `it sets up ${server}`;
  }
  if (facts.imports.some(({ specifier }) => BUILD_PLUGIN.test(specifier))) return undefined;
  if (facts.hasMain) return 'its main function';
  const decorators = facts.symbols.flatMap((symbol) => (symbol.parent ? [] : (symbol.decorators ?? [])));
  const decorator = decorators.find((name) => BY_DECORATOR.includes(name));
  return decorator && `its ${decorator} annotation`;
}

/** `home` is the folder of the package that holds the files. */
export function findPrograms(files: readonly SourceFile[], home: string): EntryPoint[] {
  const topOf = ({ path }: SourceFile) => /^[^/]+\//.exec(relativeTo(path, home))?.[0] ?? '';
  const tops = groupBy(files, topOf);
  const isAside = (file: SourceFile) =>
    SCRIPT_LANGUAGES.includes(file.language) &&
    !isEntryPath(file.path) &&
    topOf(file) !== '' &&
    (tops.get(topOf(file))?.length ?? 0) < files.length * LEAST_FOLDER_SHARE;
  // A C file with a header of its own is a part of something else, and its `main` a self-test.
  const headers = new Set(files.flatMap(({ path }) => (path.endsWith('.h') ? stemOf(path) : [])));
  const isDriver = ({ path, language }: SourceFile) =>
    familyOf(language) === 'c' &&
    (C_DRIVER.test(path) || (headers.has(stemOf(path)) && !/main|server|cli/.test(stemOf(path))));
  const programs = files.flatMap((file): EntryPoint[] => {
    const evidence = signOf(file);
    if (
      !evidence ||
      isAside(file) ||
      isDriver(file) ||
      SIDE_PROGRAM.test(file.path) ||
      HELPER_PROGRAM.test(relativeTo(file.path, home)) ||
      file.facts.constraint === 'ignore'
    )
      return [];
    const command = /(?:^|\/)cmd\/([^/]+)$/.exec(dirOf(file.path))?.[1];
    return [
      {
        path: file.path,
        ...(command ? { kind: 'command', name: command } : { kind: 'application' }),
        evidence,
      },
    ];
  });
  // `app/main.py` starts the server; `app/api/main.py` is a part of it.
  const starters = new Set(programs.map(({ path }) => dirOf(path)));
  return programs
    .filter(
      ({ path, evidence }) =>
        !evidence.startsWith('it sets up') || dirOf(path) === '' || !starters.has(dirOf(dirOf(path))),
    )
    .sort((a, b) => a.path.split('/').length - b.path.split('/').length);
}
