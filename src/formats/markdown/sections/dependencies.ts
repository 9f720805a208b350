import { languageOfPath } from '../../../languages/registry.js';
import { groupBy, mostFirst, rankBy, unique } from '../../../model/collections.js';
import type { ModuleNode } from '../../../model/dna.js';
import { type ModuleEdge, moduleGraph } from '../../../model/modules.js';
import { ancestorsOf, commonFolder, isWithin, relativeTo } from '../../../model/paths.js';
import { counted } from '../../../model/text.js';
import { name } from '../../escape.js';
import { baseFor, folderName, underCommonFolder } from '../names.js';
import { type Block, inline, list } from '../section.js';
import { headOf, isOwnCode, SHORT_BRIEF, type View } from '../view.js';

const MODULES = 30;
const LEAST_MODULES = 4;
/** A file that only passes names on is short, yet stands for the code behind them. */
const LINES_PER_REEXPORT = 5;
/** Everyone imports a ten-line helper, and nobody needs to be told. */
const TRIVIAL_LINES = 30;
const LONGEST_LOOP = 6;
/** In a short brief. */
const SHOWN = { edges: 14, targets: 5, hubs: 4, packages: 8 };
/** Imported for a type checker's sake, also by projects that depend on nothing; or a hidden part of Python itself. */
const FOR_TYPES_ONLY = /^(typing_extensions|_\w+)$/;
/** Found through a search path that a bundler or a launcher sets. */
const OWN_FOLDER = /^(app|src|lib|components|utils|common|shared|core)$/;
const MAIN_FOLDER_SHARE = 0.7;
const FOUNDATION = { users: 4, share: 0.5 };

/** The modules that most of the others import. Said once, they leave each line to what is particular. */
function foundationsOf(edges: ModuleEdge[]): string[] {
  const users = unique(edges.map(({ from }) => from)).length;
  const least = Math.max(FOUNDATION.users, users * FOUNDATION.share);
  return mostFirst(
    Array.from(
      groupBy(edges, ({ to }) => to),
      ([to, own]) => [to, own.length],
    ),
  )
    .filter(([, count]) => count >= least)
    .map(([module]) => module);
}

/** For the sake of a stray module elsewhere, every other would have to be named by its whole path. */
function withinMainFolder(edges: ModuleEdge[]): ModuleEdge[] {
  const inside = (folder: string) =>
    edges.filter(({ from, to }) => [from, to].every((module) => isWithin(`${module}/`, folder)));
  const candidates = ancestorsOf(`${edges[0]?.to ?? ''}/`).map(inside);
  return candidates.find((own) => own.length >= edges.length * MAIN_FOLDER_SHARE) ?? edges;
}

function moduleUses(view: View): Block {
  // Hundreds of translations would otherwise make all the code look like one small module.
  const declaring = view.files.filter(({ symbols, reexports }) => symbols?.length || reexports);
  const isShort = view.budget <= SHORT_BRIEF;
  const graph = moduleGraph(view.dna, MODULES, isShort ? declaring.filter(isOwnCode) : declaring);
  const sorted = graph.edges.sort((a, b) => b.imports - a.imports);
  const all = isShort ? withinMainFolder(sorted) : sorted;
  const foundations = foundationsOf(all);
  const particular = all.filter(({ to }) => !foundations.includes(to));
  const leading = new Set(
    [...groupBy(particular, ({ from }) => from).values()].flatMap((own) => headOf(own, SHOWN.targets, view)),
  );
  const edges = headOf(
    particular.filter((edge) => leading.has(edge)),
    SHOWN.edges,
    view,
  );
  const modules = unique([...foundations, ...edges.flatMap(({ from, to }) => [from, to])]);
  const base = commonFolder(modules.map((module) => `${module}/`));
  const label = (module: string) => (module === base ? folderName(module) : name(relativeTo(module, base)));
  const render = (count: number): string[] => [
    `${base === '' ? 'Modules' : `Modules in ${folderName(base)}`} and what they import most:`,
    ...(foundations.length > 0 ? [`- most of them → ${foundations.map(label).join(', ')}`] : []),
    ...Array.from(
      groupBy(edges.slice(0, count), (edge) => edge.from),
      ([from, own]) => `- ${label(from)} → ${own.map((edge) => label(edge.to)).join(', ')}`,
    ),
  ];
  // A folder or two, as any project has, make no structure.
  const isTelling = !isShort || modules.length >= LEAST_MODULES;
  return { size: isTelling ? Math.max(edges.length, Math.sign(foundations.length)) : 0, least: 4, render };
}

function hubs(view: View): Block {
  const { ranked, importers, focusFirst } = view;
  const fanIn = (file: ModuleNode) => importers.get(file.path) ?? 0;
  const isHub = (file: ModuleNode) =>
    fanIn(file) > 1 && (file.loc ?? 0) + (file.reexports?.length ?? 0) * LINES_PER_REEXPORT >= TRIVIAL_LINES;
  const files = headOf(
    focusFirst(rankBy(ranked.filter(isHub), fanIn), ({ path }) => [path]),
    SHOWN.hubs,
    view,
  );
  const render = (count: number): string[] => {
    const shown = files.slice(0, count);
    const { note, short } = baseFor(shown.map(({ path }) => path));
    return [
      `- Most depended on${note}, with dependents: ${shown.map((file) => `${short(file.path)} ${fanIn(file)}`).join(', ')}`,
    ];
  };
  return { size: files.length, least: 2, render };
}

function cycles({ dna, fileAt, focusFirst }: View): Block {
  const { circularDeps, cycleExamples } = dna.dependencies;
  const groups = circularDeps
    .map((files, index) => ({ files, loop: cycleExamples[index] ?? [] }))
    .filter(({ files }) =>
      files.some(
        (path) => fileAt.get(path)?.category === 'production' && !languageOfPath(path)?.allowsCycles,
      ),
    );
  const show = ({ files, loop }: (typeof groups)[number]): string => {
    const path =
      loop.length === 2
        ? underCommonFolder(loop, ' ↔ ')
        : `${underCommonFolder(loop.slice(0, LONGEST_LOOP), ' → ')} → ${loop.length > LONGEST_LOOP ? '…' : 'back'}`;
    return files.length === loop.length ? path : `${counted(files.length, 'file')}, including ${path}`;
  };
  return list(
    'Run-time import cycles:',
    focusFirst(groups, ({ files }) => files),
    (shown) => shown.map(show),
    { useful: 1 },
  );
}

function packages(view: View): Block {
  const vendorOf = (id: string) => id.split(/[\\/]/)[0]?.toLowerCase();
  const whole = new Set(
    view.dna.dependencies.external.flatMap((each) => (each.name.includes('\\') ? [] : vendorOf(each.name))),
  );
  // A PHP namespace whose package is not known is a part of one that is listed already.
  const isPart = (id: string) => id.includes('\\') && whole.has(vendorOf(id));
  const all = view.dna.dependencies.external.filter(
    (each) => !FOR_TYPES_ONLY.test(each.name) && !OWN_FOLDER.test(each.name) && !isPart(each.name),
  );
  // One import in a whole project is for some platform or for a type, and would pass for what the project stands on.
  const external = all.length === 1 && all[0]?.files === 1 && view.ranked.length > 1 ? [] : all;
  const block = inline('- External, the most imported first:', external, (each) => name(each.name));
  return {
    ...block,
    size: headOf(external, 2 * SHOWN.packages, view).length,
    least: 4,
    useful: SHOWN.packages,
  };
}

export function dependencies(view: View): Block[] {
  return [hubs(view), packages(view), moduleUses(view), cycles(view)];
}
