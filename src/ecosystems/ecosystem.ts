// What an ecosystem may provide. Only its id and its families are needed; the layers do without the rest.
import type { BuildFolders } from '../host/built-in-ignores.js';
import type { Command } from '../model/dna.js';
import type { Family } from '../model/families.js';
import type { Manifest } from '../model/manifest.js';
import type { Toolchain } from './shared/commands.js';
import type { EntryPointFinder } from './shared/entry-points.js';
import type { FormatTool } from './shared/formatters.js';
import type { ManifestReader, ManifestSource } from './shared/manifest.js';
import type { Package, Survey } from './shared/survey.js';

/** Where the test runner departs from the usual `name_test`, `test_name` or `NameTest` in a folder of tests. */
export interface TestConventions {
  /** Every file of a test folder is run, whatever it is called. */
  anyName?: boolean;
  /** Tests lie beside what they test, even in a folder that is named for tests. */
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

export interface ToolVersion {
  tool: string;
  version: string;
  /** The file that asks for it. */
  source: string;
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
  /** Whether a package is made to be imported by others, as far as its manifest shows. */
  isLibrary?(own: Package, survey: Survey): boolean;
  /** Whether a manifest only configures a folder of the package above it. */
  isPartOfParent?(own: Package, survey: Survey): boolean;
  commands?: Toolchain;
  /** In place of `commands`, for a tool that declares no packages. */
  commandsAtRoot?(survey: Survey): Command[];
  /** The versions of its tools that a package asks for. */
  toolVersions?(own: Package, survey: Survey): ToolVersion[];
  entryPoints?: EntryPointFinder;
  /** Whether a package may have programs besides those that `entryPoints` finds. */
  hasUndeclaredPrograms?(isApplication: boolean): boolean;
  formatters?: readonly FormatTool[];
  /** Finds the name of a formatter in the id of a build plugin. */
  formatterPlugin?: RegExp;
  /** Its formatter has no options, so an .editorconfig has no say. */
  hasFixedLayout?: boolean;
  tests?: TestConventions;
}
