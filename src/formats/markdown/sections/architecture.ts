import { groupBy, sum } from '../../../model/collections.js';
import type { EntryPoint, FrameworkInfo, LayerInfo, Workspace } from '../../../model/dna.js';
import { ancestorsOf, baseOf, commonFolder, dirOf, relativeTo } from '../../../model/paths.js';
import { clip } from '../../../model/text.js';
import { code, name, prose } from '../../escape.js';
import { folderName, percent } from '../names.js';
import { type Block, inline, line, list } from '../section.js';
import type { View } from '../view.js';
import { commands } from './commands.js';

const LONGEST_DESCRIPTION = 240;
const LONGEST_PACKAGE_DESCRIPTION = 90;
const LEAST_FAMILY = 4;
const FOLDERS_PER_LAYER = 3;
/** Beyond these they are subpaths and small packages, which the map shows better. */
const MOST_ENTRY_POINTS = 10;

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

/** The packages with the most code first, by what their folder does not already say. */
function packages({ dna, ranked }: View): Block {
  const workspaces = dna.architecture.workspaces.filter(({ path }) => path !== '');
  const folders = new Set(workspaces.map(({ path }) => path));
  const members = groupBy(folders.size > 0 ? ranked : [], (file) =>
    ancestorsOf(file.path).find((folder) => folders.has(folder)),
  );
  const size = new Map(
    workspaces.map(({ path }) => [path, sum(members.get(path) ?? [], (file) => file.loc ?? 0)]),
  );
  const show = ({ name: own, path, description, frameworks }: Workspace) =>
    [
      folderName(path),
      own !== baseOf(path) && own !== path && code(own),
      frameworks.length > 0 && `(${frameworks.map(name).join(', ')})`,
      description &&
        !description.endsWith(own) &&
        description !== dna.metadata.description &&
        prose(clip(description, LONGEST_PACKAGE_DESCRIPTION)),
    ]
      .filter(Boolean)
      .join(' ');
  const bySize = workspaces.sort((a, b) => (size.get(b.path) ?? 0) - (size.get(a.path) ?? 0));
  // Packages that add only a scope to their folder's name share a line.
  const familyOf = (workspace: Workspace): string | Workspace => {
    const [scope, own] = workspace.name.split('/');
    const isPlain = show(workspace) === `${folderName(workspace.path)} ${code(workspace.name)}`;
    return isPlain && own === baseOf(workspace.path)
      ? `${code(`${scope}/*`)} in ${folderName(dirOf(workspace.path))}`
      : workspace;
  };
  const lines = (shown: Workspace[]) =>
    [...groupBy(shown, familyOf)].flatMap(([family, own]) =>
      own.length >= LEAST_FAMILY
        ? `${family}: ${own.map(({ path }) => name(baseOf(path))).join(' ')}`
        : own.map(show),
    );
  return list('Packages:', bySize, lines, { useful: 16 });
}

export function architecture(view: View): Block[] {
  const { description } = view.dna.metadata;
  const { frameworks, style, confidence, layers, entryPoints, guides } = view.dna.architecture;
  return [
    line(description && `- About: ${prose(clip(description, LONGEST_DESCRIPTION))}`, { essential: 1 }),
    inline('- Frameworks:', frameworks, framework, { essential: 2 }),
    line(style !== 'unknown' && `- Style: ${style} (${percent(confidence)} confidence)`),
    inline('- Layers:', layers.length > 1 ? layers : [], layer, { useful: 8 }),
    {
      ...inline('- Entry points:', entryPoints, entryPoint, { essential: 1, useful: 5 }),
      size: Math.min(entryPoints.length, MOST_ENTRY_POINTS),
    },
    inline('- Guides:', guides, ({ path }) => name(path), { useful: 6 }),
    ...commands(view),
    packages(view),
  ];
}
