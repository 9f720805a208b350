import { ECOSYSTEMS, ecosystemOf } from '../../ecosystems/registry.js';
import { FRAMEWORKS } from '../../frameworks/registry.js';
import type { Project } from '../../languages/language.js';
import { languageOf } from '../../languages/registry.js';
import { groupBy, memoize } from '../../model/collections.js';
import type { FileCategory } from '../../model/dna.js';
import type { Manifest } from '../../model/manifest.js';
import { baseOf, dirOf, isWithin, joinPath } from '../../model/paths.js';
import type { ParsedFile } from '../../model/source-file.js';
import { copiedLibraries, isLibraryForTests, isServedCopy, linguistRules } from './provenance.js';

type Rules = [FileCategory, RegExp][];

/** Folder names that mean the same at any depth. */
const FOLDERS_ANYWHERE: Rules = [
  ['vendored', /^(_?vendor(ed)?|third[-_]?party|3rd[-_]?party|Pods)$/i],
  ['generated', /^(__generated__|_?generated)$/i],
  [
    'fixture',
    /^(__fixtures__|__mocks__|__snapshots__|__testfixtures__|__brick__|test[-_]?data|test[-_]?fixtures)$/i,
  ],
  [
    'test',
    /^(tests?|__tests?(_\w+)?__|e2e|tests?[-_](e2e|integration|unit)|cypress|(android|integration|common|jvm|js|native|unit)Test)$/,
  ],
  ['benchmark', /^(__benchmarks?__|jmh)$/],
  ['docs', /\.docc$/],
  ['example', /\.playground$/],
];

/**
 * Names that say what a folder is only outside a source root or importable package:
 * `docs/` holds documentation, while `src/docs/` and `com/example/` hold features.
 */
const FOLDERS_OUTSIDE_SOURCE: Rules = [
  ['vendored', /^(deps|extern)$/],
  ['fixture', /^(fixtures?|mocks?|stub)$/i],
  ['test', /^(specs?|testing|Tests?|.+[-_.](tests?|e2e)|(tests?|e2e)[-_].+|.+\.\w*Tests?|fuzz|fuzzing)$/],
  ['benchmark', /^(bench(es|marks?)?|perf([-_].+)?|_*performance[-_]test\w*|.+[-_.]bench(marks?)?)$/i],
  [
    'example',
    /^(_?examples?|examples?[-_].+|samples?|demos?|playgrounds?|sandbox(es)?|tutorials?|templates?-.+|.+[-_ ](examples?|samples?|playground|demo)|(sample|demo)[-_]app)$/i,
  ],
  ['docs', /^(docs?|documentation(-.+)?|docs[-_]src|website|\.vitepress|\.docusaurus)$/i],
  ['tooling', /^(\..+|scripts?|hack|ci|fastlane|buildSrc|build-logic|xtask)$/],
];

/** Directly beside a manifest. */
const FOLDERS_AT_PACKAGE_ROOT: Rules = [
  ['vendored', /^(deps|subprojects)$/],
  ['generated', /^dist$/],
  ['tooling', /^(build|support)$/],
];

const FILES: Rules = [
  [
    'generated',
    /[.-]min\.[cm]?js$|\.bundle\.js$|\.(gen|generated|g|designer|freezed|pb|pb\.gw)\.\w+$|_pb2(_grpc)?\.pyi?$|_(generated|pb)\.\w+$/i,
  ],
  ['benchmark', /\.bench(mark)?\.\w+$|(_bench(marks?)?|^bench_\w+)\.(c|cc|cpp)$|_perf_?tests?\.\w+$/],
  ['test', /_fuzzer\.(c|cc|cpp)$/],
  ['example', /\.stor(ies|y)\.\w+$|^_?demo(\.\w+)?\.(vue|svelte)$/],
  ['tooling', /\.rake$/],
  ['docs', /^package-info\.java$/],
];

const TOOLING_FILES = [
  /^\./,
  ...[...ECOSYSTEMS, ...FRAMEWORKS].flatMap(({ toolingFiles }) => toolingFiles ?? []),
];
/** In a main source set a folder is a package, as `com/shop/vendor` is, whatever it is called. */
const JVM_PACKAGE = /(^|\/)src\/(main|\w+Main)\/(java|kotlin|scala[^/]*)\/(?!.*\bgenerated$)/;
const SOURCE_ROOT = /^(src|lib|app|Sources|source|internal|pkg|include)$/;

/** Elsewhere `vendors` may be what a shop's code is about. */
const VENDORED_ASSETS = /(^|\/)(assets|public|static)\/vendors$/;

/** Beside a manifest. Deeper down it is as likely to be a command of that name, or a helper for users' tests. */
const LONE_TEST = /^tests?\.(rb|py|[cm]?js|c|cpp|php|lua)$/;

/** Beside a manifest, where its authors try things out. */
const SCRATCH_FILE = /^(play(ground)?|scratch|repro|example|demo)\.([cm]?[jt]s|py|rb)$/;
const BENCHMARK_RUNNER = /^(benchmark|tinybench|mitata|benny)$|^(org\.openjdk\.jmh|com\.google\.caliper)\./;

/** Beside a manifest these are build scripts, if they import what such a script is written with. */
const BUILD_SCRIPT = /^(?:(?:build|bundle|esbuild)\.[cm]?[jt]s|tasks\.py)$/;
const BUILD_LIBRARY = /^(?:esbuild|rollup|webpack|tsup|invoke)$/;

const TEST_OF_TYPES = /^(types|typings)\/([\w-]+-)?tests?\.tsx?$/;
const TEST_PROGRAM = /tests?\.(c|cc|cpp)$/;

const BESIDE_SOURCE = new Map<string, FileCategory>([
  ['integration', 'test'],
  ['performance', 'benchmark'],
]);

const PACKAGE_FILES = ['__init__.py', 'mod.rs'];

const firstMatch = (rules: Rules, name: string) => rules.find(([, pattern]) => pattern.test(name))?.[0];

interface Folder {
  category?: FileCategory;
  inSource: boolean;
}

/** Support for editors, which is the product only where it is much of the repository. */
const EDITOR_PLUGIN =
  /^(editors?|extensions|ide|contrib)\/(vs-?code|code|intellij|idea|jetbrains|zed|n?vim|emacs)$/;
const MINOR_SHARE = 0.15;

const isMinorPart = (folder: string, { tree: { paths } }: Project): boolean =>
  paths.filter((path) => isWithin(path, folder)).length < paths.length * MINOR_SHARE;

/** Folders whose name is not enough, and that the files in or beside them give away. */
function bySurroundings(
  path: string,
  project: Project,
  packageRoots: ReadonlyMap<string, Manifest[]>,
): FileCategory | undefined {
  const { tree } = project;
  const name = baseOf(path);
  const holds = (file: string) => tree.has(`${path}/${file}`);
  const beside = (other: string) => joinPath(dirOf(path), other);
  if (VENDORED_ASSETS.test(path)) return 'vendored';
  const placed = packageRoots
    .get(dirOf(path))
    ?.map((own) => ecosystemOf(own).sideFolders?.get(name))
    .find(Boolean);
  if (placed) return placed;
  if (EDITOR_PLUGIN.test(path) && isMinorPart(dirOf(path), project)) return 'tooling';
  if (name === 'site' && holds('site.xml')) return 'docs';
  const manifests = packageRoots.get(path);
  if (manifests) {
    // A package is what it is called, even in a source root.
    const named = firstMatch(FOLDERS_OUTSIDE_SOURCE, name);
    if (named === 'test' || named === 'benchmark') return named;
    const stated = manifests.map((own) => ecosystemOf(own).categoryOf?.(own, project)).find(Boolean);
    return stated === 'tooling' ? (named ?? stated) : stated;
  }
  const kind = BESIDE_SOURCE.get(name);
  if (!kind || !packageRoots.has(dirOf(path)) || PACKAGE_FILES.some(holds)) return undefined;
  // Where a package keeps its code in one folder, this one beside it tests or measures the whole.
  const sources = ['src', 'lib'].map(beside);
  return tree.paths.some((file) => sources.some((folder) => isWithin(file, folder))) ? kind : undefined;
}

export async function createCategorizer(project: Project): Promise<(file: ParsedFile) => FileCategory> {
  const marked = await linguistRules(project);
  const packageRoots = new Map([['', []], ...groupBy(project.manifests, ({ directory }) => directory)]);
  const copies = copiedLibraries(project);
  const folderAt: (path: string) => Folder = memoize((path: string): Folder => {
    if (path === '') return { inSource: false };
    const parent = folderAt(dirOf(path));
    const name = baseOf(path);
    if (copies.has(path)) return { ...parent, category: 'vendored' };
    if (JVM_PACKAGE.test(path)) {
      // With code above it, `examples` is a part of the project and no part of its name.
      const holdsSamples =
        name === 'examples' && project.tree.paths.some((file) => dirOf(file) === dirOf(path));
      return holdsSamples ? { ...parent, category: parent.category ?? 'example' } : parent;
    }
    if (isLibraryForTests(path, project)) return { ...parent, inSource: false };
    // A Go package with tests is code, even where it is about documentation.
    if (
      /^docs?$/.test(name) &&
      project.tree.paths.some((file) => file.endsWith('_test.go') && dirOf(file) === path)
    )
      return parent;
    const own =
      firstMatch(FOLDERS_ANYWHERE, name) ??
      bySurroundings(path, project, packageRoots) ??
      (parent.inSource && parent.category !== 'test'
        ? undefined
        : firstMatch(FOLDERS_OUTSIDE_SOURCE, name)) ??
      (packageRoots.has(dirOf(path)) ? firstMatch(FOLDERS_AT_PACKAGE_ROOT, name) : undefined) ??
      (packageRoots.get(dirOf(path))?.some((each) => ecosystemOf(each).isSideFolder?.(name, each, project))
        ? 'tooling'
        : undefined);
    // The outermost folder decides, except that tests hold fixtures and tooling holds anything.
    const refines = parent.category === 'tooling' || (parent.category === 'test' && own === 'fixture');
    const isSource =
      SOURCE_ROOT.test(name) || PACKAGE_FILES.some((file) => project.tree.has(`${path}/${file}`));
    return {
      category: refines ? (own ?? parent.category) : (parent.category ?? own),
      inSource: !packageRoots.has(path) && (parent.inSource || isSource),
    };
  });
  // A whole test folder is marked as vendored only to keep it out of a forge's chart of languages.
  const isHiddenSuite = (path: string): boolean => {
    const top = path.slice(0, path.indexOf('/') + 1);
    return /^tests?\/$/.test(top) && marked(`${top}any`) === 'vendored';
  };
  return ({ path, language, facts }) => {
    const mark = marked(path);
    const folder = folderAt(dirOf(path));
    if (mark && !(mark === 'vendored' && isHiddenSuite(path))) return mark;
    if (folder.category && folder.category !== 'tooling') return folder.category;
    if (languageOf({ language })?.testFiles?.test(path)) return 'test';
    if (
      packageRoots.has(dirOf(path)) &&
      (LONE_TEST.test(baseOf(path)) || (facts.hasMain && TEST_PROGRAM.test(path)))
    )
      return 'test';
    if (packageRoots.has(dirOf(path)) && SCRATCH_FILE.test(baseOf(path))) return 'example';
    if (
      packageRoots.has(dirOf(path)) &&
      BUILD_SCRIPT.test(baseOf(path)) &&
      facts.imports.some(({ specifier }) => BUILD_LIBRARY.test(specifier))
    )
      return 'tooling';
    if (/bench/i.test(path) && facts.imports.some(({ specifier }) => BENCHMARK_RUNNER.test(specifier)))
      return 'benchmark';
    if (facts.hasMain && /^_?examples?$/.test(baseOf(dirOf(path))) && language === 'go') return 'example';
    if (TEST_OF_TYPES.test(path)) return 'test';
    if (isServedCopy(path, facts.loc)) return 'vendored';
    const isTooling = !folder.inSource && TOOLING_FILES.some((each) => each.test(baseOf(path)));
    // A bundler's config holds the banner that it puts on its output.
    if (facts.generated && mark !== false && !(isTooling && baseOf(path).includes('.config.')))
      return 'generated';
    return firstMatch(FILES, baseOf(path)) ?? folder.category ?? (isTooling ? 'tooling' : 'production');
  };
}
