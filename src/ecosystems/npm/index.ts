import type { FileCategory } from '../../model/dna.js';
import { stringsAt, valueAt } from '../../model/loose.js';
import type { Manifest } from '../../model/manifest.js';
import { joinPath } from '../../model/paths.js';
import type { Ecosystem, Neighbours } from '../ecosystem.js';
import { scriptsUnder } from '../shared/formatters.js';
import { dependsOn, fileIn, parentsOf, scriptNames } from '../shared/survey.js';
import { npmCommands } from './commands.js';
import { isNodeLibrary, nodeEntryPoints } from './entry-points.js';
import { NPM_FORMATTERS } from './formatters.js';
import { npmManifest } from './manifest.js';
import { runNodeTests } from './run-tests.js';
import { isNodeSideFolder, sideCategoryOf, triesOutRoot } from './side-packages.js';
import { NPM_USAGE } from './usage.js';
import { npmVersions } from './versions.js';
import { NPM_VOCABULARY } from './vocabulary.js';

/** A package that lies among a site's static files was installed there. */
const SERVED_COPY = /(^|\/)(public|static|wwwroot)\/(assets\/|js\/)?(libs?|plugins)\/[^/]+$/;

function categoryOf(own: Manifest, source: Neighbours): FileCategory | undefined {
  const { path, directory } = own;
  if (fileIn(source, directory, ...scriptNames('docusaurus.config'))) return 'docs';
  if (triesOutRoot(own, source)) return 'example';
  const isPrivate = valueAt(source.documents.json(path), 'private');
  if (isPrivate) return sideCategoryOf(own, source);
  return SERVED_COPY.test(directory) ? 'vendored' : undefined;
}

export const npm: Ecosystem = {
  id: 'npm',
  runtime: 'node',
  families: ['web'],
  manifest: npmManifest,
  commands: npmCommands,
  vocabulary: NPM_VOCABULARY,
  toolVersions: npmVersions,
  categoryOf,
  isSideFolder: isNodeSideFolder,
  toolingFiles:
    /^(.+[.-](config|conf|preset)(\.\w+)?\.[cm]?[jt]s|(gulp|grunt|danger|jake)file(\.\w+){1,2}|vitest\.\w+\.[cm]?[jt]s)$/i,
  moreFamilies: ({ directory }, source) =>
    fileIn(source, directory, ...scriptNames('hardhat.config'), 'truffle-config.js') ? ['solidity'] : [],
  workspace: {
    isRunFromRoot: true,
    markers: ['pnpm-workspace.yaml', 'lerna.json'],
    moreMembers: async ({ directory }, { documents }) =>
      stringsAt(await documents.yaml(joinPath(directory, 'pnpm-workspace.yaml')), 'packages'),
  },
  folders: {
    installed: [
      'node_modules',
      'bower_components',
      '.yarn',
      '.pnpm-store',
      '.next',
      '.nuxt',
      '.svelte-kit',
      '.turbo',
      '.parcel-cache',
    ],
    output: { names: ['dist', 'build', 'out', '.output', 'coverage'], beside: ['package.json'] },
  },
  shells: (own) =>
    dependsOn(own, 'react-native', 'expo', '@capacitor/core') ? ['android', 'ios', 'macos', 'windows'] : [],
  isLibrary: isNodeLibrary,
  // A package.json with no name and no needs only gives a subfolder of its package an entry point.
  isPartOfParent: (own, survey) =>
    !own.name &&
    own.dependencies.length === 0 &&
    parentsOf(own, survey).some(({ name, production }) => name && production.length > 0),
  entryPoints: nodeEntryPoints,
  scripts: scriptsUnder('scripts', 'lint-staged'),
  formatters: NPM_FORMATTERS,
  usage: NPM_USAGE,
  runTests: runNodeTests,
};
