// The project in the terms of C4: a package is a container, and its modules are components.
import { compareText, groupBy, increment, mostFirst } from '../../model/collections.js';
import type { DnaOutput } from '../../model/dna.js';
import { filesOf } from '../../model/module-tree.js';
import { partition } from '../../model/modules.js';
import { ancestorsOf } from '../../model/paths.js';
import { counted } from '../../model/text.js';
import { linksBetween, mainLinks, type PartLink } from './links.js';

/** For one container's view. */
const MOST_COMPONENTS = 16;
const MOST_LINKS = 40;

export interface Element {
  id: string;
  name: string;
  description: string;
}

export interface Container extends Element {
  folder: string;
  technology: string;
  components: Element[];
}

export interface C4Model {
  containers: Container[];
  /** Between the components of one container, and between containers. */
  links: PartLink[];
  /** The container that a path belongs to. */
  containerAt(path: string): Container | undefined;
}

export function buildC4Model(dna: DnaOutput): C4Model {
  const { workspaces, frameworks } = dna.architecture;
  const packages = new Map(workspaces.map((each) => [each.path, each]));
  const purposes = new Map(dna.purposes?.map(({ path, text }) => [path, text]));
  const homeOf = (path: string) => ancestorsOf(path).find((folder) => packages.has(folder)) ?? '';
  const production = filesOf(dna).filter(({ category }) => category === 'production');
  const homes = [...groupBy(production, ({ path }) => homeOf(path))].sort((a, b) => compareText(a[0], b[0]));
  const containerOf = new Map<string, string>();
  const links: PartLink[] = [];

  const containers = homes.map(([folder, files], index): Container => {
    const id = `c${index}`;
    const moduleOf = partition(
      files.map(({ path }) => path),
      [],
      MOST_COMPONENTS,
    );
    const modules = [...groupBy(moduleOf.keys(), (path) => moduleOf.get(path) ?? '')].sort((a, b) =>
      compareText(a[0], b[0]),
    );
    const componentOf = new Map(
      modules.flatMap(([, paths], at) => paths.map((path) => [path, `${id}m${at}`])),
    );
    links.push(...mainLinks(linksBetween(dna, componentOf), MOST_LINKS));
    const languages = new Map<string, number>();
    for (const { path, language = '', loc = 0 } of files) {
      containerOf.set(path, id);
      increment(languages, language, loc);
    }
    const builtOn =
      packages.get(folder)?.frameworks ?? (homes.length === 1 ? frameworks.map(({ name }) => name) : []);
    return {
      id,
      folder,
      name: packages.get(folder)?.name ?? dna.metadata.projectName,
      description: purposes.get(folder) ?? (folder && `${folder}/`),
      technology: [mostFirst(languages)[0]?.[0] ?? [], builtOn].flat().join(', '),
      components: modules.map(([module, paths], at) => ({
        id: `${id}m${at}`,
        name: module === '' ? '(root)' : `${module}/`,
        description: purposes.get(module) ?? counted(paths.length, 'file'),
      })),
    };
  });
  return {
    containers,
    links: [...linksBetween(dna, containerOf), ...links],
    containerAt: (path) => containers.find(({ folder }) => folder === homeOf(path)),
  };
}
