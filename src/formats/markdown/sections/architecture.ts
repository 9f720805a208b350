import { groupBy, rankBy, sum } from '../../../model/collections.js';
import type { EntryPoint, FrameworkInfo, LayerInfo, Workspace } from '../../../model/dna.js';
import { ancestorsOf, baseOf, commonFolder, dirOf, relativeTo } from '../../../model/paths.js';
import { clip } from '../../../model/text.js';
import { code, name, prose } from '../../escape.js';
import { folderName } from '../names.js';
import { type Block, inline, line, more } from '../section.js';
import { isOnlyLibrary, type View } from '../view.js';
import { commands } from './commands.js';
import { repositories } from './repositories.js';

const LONGEST_DESCRIPTION = 240;
/** Below this, a style is a guess. */
const LEAST_CONFIDENCE = 0.7;
const LEAST_TOGETHER = 3;
const FOLDERS_PER_LAYER = 3;
/** Beyond these they are subpaths and small packages, which the map shows better. */
const MOST_ENTRY_POINTS = 6;

/** Of a range, only where it starts. */
function framework({ name: id, version = '' }: FrameworkInfo): string {
  const [, bound = '', number] = /^([^\d]*)(\d+(?:\.\w+)*(?:-[a-z][\w.]*)?)/.exec(version) ?? [];
  return number && !/[<!]/.test(bound)
    ? `${name(id)} ${name(number)}${bound.includes('>') ? '+' : ''}`
    : name(id);
}

/** `controllers src/{cart,users,…}/`. */
function layer({ name: id, directories }: LayerInfo): string {
  const shown = directories.slice(0, FOLDERS_PER_LAYER);
  const rest = directories.length > shown.length ? ['…'] : [];
  const common = shown.length > 1 ? commonFolder(shown) : '';
  const folders = common
    ? code(`${common}/{${[...shown.map((folder) => relativeTo(folder, common)), ...rest].join()}}/`)
    : [...shown.map(folderName), ...rest].join(' ');
  return `${prose(id)} (${folders})`;
}

function entryPoint({ path, kind, name: known }: EntryPoint): string {
  if (kind === 'command' && known) return `${name(path)} (command ${code(known)})`;
  return known && kind === 'library' ? `${name(path)} (${code(known)})` : `${name(path)} (${kind})`;
}

/** The packages with the most code first. The map tells what each is for; here is what its folder does not say. */
function packages({ dna, ranked }: View): Block {
  const told = new Set(['', ...(dna.repositories ?? []).map(({ path }) => path)]);
  const workspaces = dna.architecture.workspaces.filter(({ path }) => !told.has(path));
  const folders = new Set(workspaces.map(({ path }) => path));
  const members = groupBy(folders.size > 0 ? ranked : [], (file) =>
    ancestorsOf(file.path).find((folder) => folders.has(folder)),
  );
  const bySize = rankBy(workspaces, ({ path }) => sum(members.get(path) ?? [], (file) => file.loc ?? 0));
  const isOddlyNamed = ({ name: own, path }: Workspace) => own !== path && baseOf(own) !== baseOf(path);
  const scopeOf = (workspace: Workspace) =>
    !isOddlyNamed(workspace) && workspace.name.startsWith('@') ? dirOf(workspace.name) : '';
  const show = (workspace: Workspace, isAlone: boolean): string => {
    const isNamed = isOddlyNamed(workspace) || (isAlone && scopeOf(workspace));
    const details = [...(isNamed ? [code(workspace.name)] : []), ...workspace.frameworks.map(name)];
    const label = isAlone ? folderName(workspace.path) : name(baseOf(workspace.path));
    return details.length > 0 ? `${label} (${details.join(', ')})` : label;
  };
  const headingOf = (workspace: Workspace): string =>
    dirOf(workspace.path) === '' && !scopeOf(workspace)
      ? ''
      : `in ${folderName(dirOf(workspace.path))}${scopeOf(workspace) && ` as ${code(`${scopeOf(workspace)}/*`)}`}: `;
  // Packages in one folder and of one scope are told together.
  const render = (count: number): string[] => {
    const groups = [...groupBy(bySize.slice(0, count), headingOf)];
    const alone = groups.flatMap(([, own]) => (own.length < LEAST_TOGETHER ? own : []));
    const parts = [
      alone.map((each) => show(each, true)).join(', '),
      ...groups.flatMap(([heading, own]) =>
        own.length < LEAST_TOGETHER ? [] : heading + own.map((each) => show(each, false)).join(', '),
      ),
      ...more(bySize.length - count),
    ];
    return [`- Packages: ${parts.filter(Boolean).join('; ')}`];
  };
  return { size: bySize.length > 1 ? bySize.length : 0, least: 3, useful: 12, render };
}

export function architecture(view: View): Block[] {
  const { description } = view.dna.metadata;
  const { frameworks, style, confidence, layers, entryPoints, guides } = view.dna.architecture;
  const hasStyle = style !== 'unknown' && confidence >= LEAST_CONFIDENCE && !isOnlyLibrary(view.dna);
  return [
    line(description && `- About: ${prose(clip(description, LONGEST_DESCRIPTION))}`, { essential: 1 }),
    inline('- Frameworks:', frameworks, framework, { essential: 2 }),
    line(hasStyle && `- Style: ${style}`),
    inline('- Layers:', hasStyle && layers.length > 1 ? layers : [], layer, { least: 3, useful: 0 }),
    {
      ...inline('- Entry points:', entryPoints, entryPoint, { essential: 1, useful: 3 }),
      size: Math.min(entryPoints.length, MOST_ENTRY_POINTS),
    },
    inline('- Guides:', guides, ({ path }) => name(path), { essential: 1, useful: 4 }),
    packages(view),
    ...commands(view),
    repositories(view),
  ];
}
