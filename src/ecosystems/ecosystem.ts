import type { BuildFolders } from '../host/built-in-ignores.js';
import type { Command, EntryPoint, FileCategory } from '../model/dna.js';
import type { Family } from '../model/families.js';
import type { Manifest } from '../model/manifest.js';
import type { ParsedFile } from '../model/source-file.js';
import type { Toolchain } from './shared/commands.js';
import type { EntryPointFinder } from './shared/entry-points.js';
import type { FormatTool, ScriptText } from './shared/formatters.js';
import type { ManifestReader, ManifestSource } from './shared/manifest.js';
import type { RunLooseTests, RunTests } from './shared/run-tests.js';
import type { GenerationFinder, VersionFinder } from './shared/setup.js';
import type { Package, Survey } from './shared/survey.js';
import type { Usage } from './shared/usage.js';
import type { Vocabulary } from './shared/vocabulary.js';

/** Where the test runner departs from the usual `name_test`, `test_name` or `NameTest` in a folder of tests. */
export interface TestConventions {
  /** Every file of a test folder is run, whatever it is called. */
  anyName?: boolean;
  /** The runner takes only files of such a name; the others are their helpers. */
  onlyNames?: RegExp;
  /** A file that is named as a test lies beside what it tests, even in a folder that is named for tests. */
  besideCode?: boolean;
  /** A prefix and a suffix both mark a test, so one project may use both. */
  eitherAffix?: boolean;
  /** File names that mark tests as they are. */
  wholeName?: RegExp;
}

export interface WorkspaceRules {
  /** A member is installed and built from the root. Other tools find their workspace by themselves. */
  isRunFromRoot?: boolean;
  /** Files that make the package beside them a root, though its manifest lists no members. */
  markers?: string[];
  /** The members that such a file lists. */
  moreMembers?(root: Manifest, source: ManifestSource): Promise<string[]>;
}

/** The repository around a package. */
export interface Neighbours extends ManifestSource {
  manifests: readonly Manifest[];
  /** The analysed source files, by path. */
  files: ReadonlyMap<string, ParsedFile>;
}

export interface Ecosystem {
  id: string;
  /** The languages that its packages are written in. */
  families: readonly Family[];
  /** Those that one package builds besides. */
  moreFamilies?(own: Manifest, source: ManifestSource): Family[];
  manifest?: ManifestReader;
  workspace?: WorkspaceRules;
  folders?: BuildFolders;
  /** Folders of a package that only wrap it for a platform. The builds and programs in them are not the project's. */
  shells?(own: Manifest): string[];
  /** Folders beside a manifest that its tools keep for something other than production code. */
  sideFolders?: ReadonlyMap<string, FileCategory>;
  /** Whether a folder beside the manifest holds only tools, though its name does not say so. */
  isSideFolder?(name: string, own: Manifest, project: Neighbours): boolean;
  /** Where a whole package is no production code, though its name does not say so. */
  categoryOf?(own: Manifest, project: Neighbours): FileCategory | undefined;
  /** Names of its build scripts, which are no production code. */
  toolingFiles?: RegExp;
  /** Whether a package is made to be imported by others, as far as its manifest shows. */
  isLibrary?(own: Package, survey: Survey): boolean;
  /** Whether a manifest only configures a folder of the package above it. */
  isPartOfParent?(own: Package, survey: Survey): boolean;
  commands?: Toolchain;
  /** In place of `commands`, for a tool that declares no packages. */
  commandsAtRoot?(survey: Survey): Command[];
  /** How its commands are recognised in CI, guides and tasks. */
  vocabulary?: Vocabulary;
  /** The tool that runs its code, where that is not named as the ecosystem is. */
  runtime?: string;
  /** The versions of its tools that a package asks for. */
  toolVersions?: VersionFinder;
  /** Its own generators, and the files that they write without a header. */
  generation?: GenerationFinder;
  entryPoints?: EntryPointFinder;
  /** Whether to look for programs besides what `entryPoints` found. By default only where it found nothing. */
  hasUndeclaredPrograms?(own: Package, survey: Survey, found: EntryPoint[], isApplication: boolean): boolean;
  /** Whether a package starts the repository's other programs. */
  isLauncher?(own: Package): boolean;
  formatters?: readonly FormatTool[];
  /** The command lines in its own files, which show the formatter that is really run. */
  scripts?(own: Package, survey: Survey): ScriptText[];
  /** Finds the name of a formatter in the id of a build plugin. */
  formatterPlugin?: RegExp;
  /** Its formatter takes no notice of an .editorconfig. */
  hasFixedLayout?: boolean;
  tests?: TestConventions;
  /** How its runners take several files of tests. */
  runTests?: RunTests;
  /** The same for the commands of `commandsAtRoot`. */
  runTestsAtRoot?: RunLooseTests;
  usage?: Usage;
}
