// Assigns production files to the layers that their folders and roles name.
import { FRAMEWORKS } from '../../../frameworks/registry.js';
import { groupBy, increment, memoize, mostFirst } from '../../../model/collections.js';
import type { FileRole, LayerInfo } from '../../../model/dna.js';
import { familyOf } from '../../../model/families.js';
import { baseOf, dirOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';

interface Layer {
  name: string;
  role: string;
  /** Imports should lead to a layer at least as deep. None for a layer that any other may use or be used by. */
  depth?: number;
  folders: RegExp;
  roles?: FileRole[];
}

/** The rings of a ports-and-adapters design. The outermost folder of these decides, whatever lies inside it. */
const RINGS = [
  { name: 'adapters', role: 'adapter', depth: 0, folders: /^(adapters?|infra(structure)?|driven|driving)$/ },
  { name: 'application', role: 'usecase', depth: 1, folders: /^(application|use[-_]?cases?|interactors)$/ },
  { name: 'ports', role: 'interface', depth: 2, folders: /^ports?$/ },
  { name: 'domain', role: 'model', depth: 2, folders: /^(domain|applicationcore)$/ },
] as const satisfies Layer[];

const TIERS = [
  {
    name: 'views',
    role: 'page',
    depth: 0,
    folders: /^(views?|pages|screens|layouts|templates|presentation)$/,
    roles: ['page', 'layout'],
  },
  { name: 'components', role: 'component', folders: /^components$/, roles: ['component'] },
  { name: 'routes', role: 'route', depth: 0, folders: /^(routes|routers|endpoints)$/, roles: ['route'] },
  { name: 'controllers', role: 'controller', depth: 0, folders: /^controllers?$/, roles: ['controller'] },
  { name: 'handlers', role: 'handler', depth: 0, folders: /^handlers?$/, roles: ['handler'] },
  { name: 'middleware', role: 'middleware', folders: /^middlewares?$/, roles: ['middleware'] },
  {
    name: 'events',
    role: 'event',
    folders: /^(events?|producers?|publishers?|emitters|messaging|event[-_]?bus)$/,
  },
  {
    name: 'listeners',
    role: 'handler',
    depth: 0,
    folders: /^(listeners?|subscribers?|consumers?|sagas|projections|event[-_]?handlers)$/,
  },
  {
    name: 'services',
    role: 'service',
    depth: 1,
    folders: /^(services?|business)$/,
    roles: ['service', 'usecase'],
  },
  {
    name: 'repositories',
    role: 'repository',
    depth: 2,
    folders: /^(repositor(y|ies)|daos?|dal|persistence)$/,
    roles: ['repository', 'dao'],
  },
  { name: 'schemas', role: 'schema', folders: /^(schemas|dtos?|serializers)$/, roles: ['schema'] },
  {
    name: 'models',
    role: 'model',
    depth: 3,
    folders: /^(models?|entit(y|ies))$/,
    roles: ['model', 'entity'],
  },
] as const satisfies Layer[];

export type LayerName = (typeof RINGS | typeof TIERS)[number]['name'];

export interface Placement {
  layer: Layer;
  /** The folder that names the layer, or the file's own where its role does. */
  directory: string;
}

/** `Shop.Domain`, as .NET names its projects, counts as `domain`. */
const wordOf = (folder: string): string => baseOf(folder).replace(/.*\./, '').toLowerCase();

/** A ring holds whatever lies inside it, and views and routes are sorted into folders by their subject, such as `models`. */
const holds = (outer: Layer, inner: Layer): boolean =>
  RINGS.some((ring) => ring === outer)
    ? inner.name !== 'ports'
    : (outer.name === 'views' || outer.name === 'routes') && inner.name !== 'components';

function folderPlacer(layers: readonly Layer[]): (folder: string) => Placement | undefined {
  const place: (folder: string) => Placement | undefined = memoize((folder: string) => {
    if (folder === '') return undefined;
    const word = wordOf(folder);
    const layer = layers.find(({ folders }) => folders.test(word));
    const outer = place(dirOf(folder));
    return layer && !(outer && holds(outer.layer, layer)) ? { layer, directory: folder } : outer;
  });
  return place;
}

const CONTROLLER_FILES = FRAMEWORKS.flatMap(({ controllerFiles }) => controllerFiles ?? []);
/** A folder with controllers of its own is a feature, even where it is called `Entities/`. */
const WITH_CONTROLLERS = /^(.+)\/controllers\//i;
/** Where folders named for a layer hold this share of it, a file elsewhere only happens to bear its name. */
const FOLDER_RULE = 0.75;

/** A folder that holds packages is no layer, even where it is called `services/`. */
export function placeFiles(
  files: readonly SourceFile[],
  scheme: 'rings' | 'tiers',
  holdsPackages: (folder: string) => boolean,
): Map<string, Placement> {
  const layers: readonly Layer[] = scheme === 'rings' ? RINGS : TIERS;
  const inFolder = folderPlacer(layers);
  const features = new Set(files.flatMap(({ path }) => WITH_CONTROLLERS.exec(path)?.[1] ?? []));
  const found = files.flatMap(({ path, role: ownRole, language }) => {
    const role = CONTROLLER_FILES.some((pattern) => pattern.test(path)) ? 'controller' : ownRole;
    const folder = role === ownRole ? inFolder(dirOf(path)) : undefined;
    if (folder?.layer.name === 'models' && features.has(folder.directory)) return [];
    if (folder && !holdsPackages(folder.directory)) return { path, ...folder, byFolder: true };
    const layer = layers.find(({ roles }) => roles?.includes(role));
    const isMeant = layer !== folder?.layer && (role !== 'component' || familyOf(language) === 'web');
    return layer && isMeant ? { path, layer, directory: dirOf(path), byFolder: false } : [];
  });
  const kept = [...groupBy(found, ({ layer }) => layer).values()].flatMap((own) => {
    const inFolders = own.filter(({ byFolder }) => byFolder);
    return inFolders.length >= own.length * FOLDER_RULE ? inFolders : own;
  });
  return new Map(kept.map((placement) => [placement.path, placement]));
}

/** From the outermost layer inwards, each with its fullest folders first. */
export function summarise(placed: ReadonlyMap<string, Placement>): LayerInfo[] {
  const byLayer = groupBy(placed.values(), ({ layer }) => layer);
  return [...RINGS, ...TIERS].flatMap((layer) => {
    const own = byLayer.get(layer);
    if (!own) return [];
    const counts = new Map<string, number>();
    for (const { directory } of own) increment(counts, directory);
    return {
      name: layer.name,
      directories: mostFirst(counts).map(([folder]) => folder),
      fileCount: own.length,
      role: layer.role,
    };
  });
}
