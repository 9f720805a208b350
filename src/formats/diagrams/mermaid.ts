// A flowchart of the modules, small enough for a README.
import { compareText, groupBy, increment, mostFirst } from '../../model/collections.js';
import type { DnaOutput } from '../../model/dna.js';
import { filesOf } from '../../model/module-tree.js';
import { partition } from '../../model/modules.js';
import { isWithin } from '../../model/paths.js';
import { counted } from '../../model/text.js';
import { linksBetween, mainLinks } from './links.js';
import { mermaidFolder, mermaidText } from './mermaid-text.js';

/** More than these cannot be read at the width of a page. */
const MOST_MODULES = 20;
const MOST_LINKS = 32;

/** A project in one folder is shown file by file. */
function modulesOf(dna: DnaOutput): { moduleOf: Map<string, string>; isByFile: boolean } {
  const paths = filesOf(dna).flatMap(({ path, category }) => (category === 'production' ? path : []));
  const moduleOf = partition(
    paths,
    dna.architecture.workspaces.map(({ path }) => path),
    MOST_MODULES,
  );
  const isByFile = new Set(moduleOf.values()).size === 1;
  return { moduleOf: isByFile ? new Map(paths.map((path) => [path, path])) : moduleOf, isByFile };
}

export function formatMermaid(dna: DnaOutput): string {
  const { moduleOf, isByFile } = modulesOf(dna);
  const sizes = new Map<string, number>();
  for (const module of moduleOf.values()) increment(sizes, module);
  const everyLink = linksBetween(dna, moduleOf);
  const weights = new Map(sizes);
  for (const { from, to, count } of everyLink)
    for (const end of [from, to]) increment(weights, end, Math.sqrt(count));
  const modules = mostFirst(weights)
    .slice(0, MOST_MODULES)
    .map(([module]) => module)
    .sort(compareText);
  const links = mainLinks(
    everyLink.filter(({ from, to }) => modules.includes(from) && modules.includes(to)),
    MOST_LINKS,
  );

  const id = (module: string) => `m${modules.indexOf(module)}`;
  const node = (module: string) =>
    `${id(module)}["${isByFile ? mermaidText(module) : `${mermaidFolder(module)}<br>${counted(sizes.get(module) ?? 0, 'file')}`}"]`;
  const packages = dna.architecture.workspaces
    .map(({ path }) => path)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  const boxes = [...groupBy(modules, (module) => packages.find((path) => isWithin(module, path)))].flatMap(
    ([home, own], at) =>
      home === undefined || own.length === 1
        ? own.map(node)
        : [`subgraph p${at}["${mermaidFolder(home)}"]`, ...own.map((module) => `  ${node(module)}`), 'end'],
  );
  const omitted = [
    ...(sizes.size > modules.length
      ? [counted(sizes.size - modules.length, isByFile ? 'file' : 'smaller module')]
      : []),
    ...(everyLink.length > links.length ? [counted(everyLink.length - links.length, 'weaker link')] : []),
  ];
  const lines = [
    '%% Written by code-dna. An arrow leads from a module to one that it imports, or calls over HTTP.',
    ...(omitted.length > 0 ? [`%% Not drawn: ${omitted.join(' and ')}.`] : []),
    ...(boxes.length > 0 ? boxes : ['none["No production code"]']),
    ...links.map(({ from, to, kind }) => `${id(from)} ${kind === 'http' ? '-.->|HTTP|' : '-->'} ${id(to)}`),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
