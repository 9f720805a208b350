// Which module each Swift file is compiled into.
import { withoutComments } from '../../ecosystems/shared/manifest.js';
import { ancestorsOf, baseOf, dirOf, joinPath, relativeTo } from '../../model/paths.js';
import type { Project } from '../language.js';

export interface Module {
  /** What an import calls it. */
  name: string;
  folder: string;
  /** The folder of its package or Xcode project. */
  home: string;
  /** No manifest lists it, so it may be one of several folders that make up a target. */
  isGuessed: boolean;
}

const TARGET = /\.(?:target|executableTarget|testTarget|macro|plugin)\s*\(/g;
const TARGET_PARENTS = ['Sources', 'Source', 'src', 'srcs', 'Tests', 'Plugins'];

const moduleName = (name: string) => name.replace(/[^\p{L}\d]/gu, '_');

/** The arguments of the call whose parenthesis opens before `from`, without the lists and calls among them. */
function ownArguments(code: string, from: number): { text: string; end: number } {
  let text = '';
  let end = from;
  for (let depth = 0; end < code.length && depth >= 0; end++) {
    const character = code.charAt(end);
    if ('(['.includes(character)) depth++;
    else if (')]'.includes(character)) depth--;
    else if (depth === 0) text += character;
  }
  return { text, end };
}

function targetsOf(code: string, home: string, folders: ReadonlySet<string>): Module[] {
  const targets: Module[] = [];
  let done = 0;
  for (const { index, 0: opening } of code.matchAll(TARGET)) {
    // A `.target` inside another is a dependency on it.
    if (index < done) continue;
    const { text, end } = ownArguments(code, index + opening.length);
    done = end;
    const name = /\bname:\s*"([^"]+)"/.exec(text)?.[1];
    const path = /\bpath:\s*"([^"]*)"/.exec(text)?.[1];
    if (!name) continue;
    // A package with one target may keep it directly in `Sources`.
    const usual = [
      ...TARGET_PARENTS.map((parent) => `${parent}/${name}`),
      opening.includes('test') ? 'Tests' : 'Sources',
    ];
    const folder = (path === undefined ? usual : [path])
      .map((each) => joinPath(home, each))
      .find((each) => folders.has(each));
    if (folder !== undefined) targets.push({ name: moduleName(name), folder, home, isGuessed: false });
  }
  return targets;
}

export function assignModules(
  { tree, documents, manifests }: Project,
  paths: readonly string[],
): Map<string, Module> {
  const folders = new Set(paths.flatMap(ancestorsOf));
  const packages = manifests.filter(({ ecosystem }) => ecosystem === 'swift');
  const targets = packages.flatMap(({ path, directory }) =>
    targetsOf(withoutComments(documents.text(path), '//'), directory, folders),
  );
  const byFolder = new Map(targets.toReversed().map((target) => [target.folder, target]));
  const homes = new Set([
    ...packages.map(({ directory }) => directory),
    ...tree.named('project.pbxproj').map((path) => dirOf(dirOf(path))),
  ]);
  const guessed = new Map<string, Module>();

  function guess(path: string, home: string): Module {
    const [first = '', second = ''] = relativeTo(dirOf(path), home).split('/');
    const folder = joinPath(home, first, /^(Sources|Tests)$/.test(first) ? second : '');
    const module = guessed.get(folder) ?? { name: moduleName(baseOf(folder)), folder, home, isGuessed: true };
    guessed.set(folder, module);
    return module;
  }

  function moduleOf(path: string): Module {
    const folder = ancestorsOf(path).find((each) => byFolder.has(each) || homes.has(each)) ?? '';
    return byFolder.get(folder) ?? guess(path, folder);
  }

  const isManifest = (path: string) => /^Package(@.+)?\.swift$/.test(baseOf(path));
  return new Map(paths.filter((path) => !isManifest(path)).map((path) => [path, moduleOf(path)]));
}
