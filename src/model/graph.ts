// Graph algorithms over numbered nodes: `graph[n]` lists the nodes that `n` points to.
import { DirectedGraph } from 'graphology';
import pagerankModule from 'graphology-metrics/centrality/pagerank.js';
import { bidirectional } from 'graphology-shortest-path/unweighted.js';
import { sum } from './collections.js';

/** Its types declare a default export, while the module is the function itself. */
const pagerank = pagerankModule as unknown as typeof pagerankModule.default;

export type Graph = readonly (readonly number[])[];

/** The part of `graph` that lies among `members`. */
function toGraphology(graph: Graph, members: Iterable<number>): DirectedGraph {
  const built = new DirectedGraph();
  const keys = new Map(Array.from(members, (node) => [node, built.addNode(node)]));
  for (const [node, key] of keys) {
    for (const target of new Set(graph[node])) {
      const other = keys.get(target);
      if (other !== undefined) built.addEdge(key, other);
    }
  }
  return built;
}

/**
 * Groups of two or more nodes that all reach each other (Tarjan's algorithm). The routine of graphology-components
 * recurses, and an import chain can be deeper than the call stack.
 */
export function cyclicGroups(graph: Graph): number[][] {
  const DONE = graph.length + 1;
  const order = new Int32Array(graph.length);
  const low = new Int32Array(graph.length);
  const open: number[] = [];
  const groups: number[][] = [];
  let visited = 0;
  const enter = (node: number) => {
    order[node] = low[node] = ++visited;
    return { node, next: 0, base: open.push(node) - 1 };
  };
  const lower = (node: number, value = DONE): void => {
    low[node] = Math.min(low[node] ?? DONE, value);
  };
  for (let start = 0; start < graph.length; start++) {
    if (order[start]) continue;
    const path = [enter(start)];
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const target = graph[frame.node]?.[frame.next++];
      if (target !== undefined) {
        if (order[target]) lower(frame.node, order[target]);
        else path.push(enter(target));
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) lower(parent.node, low[frame.node]);
      if (low[frame.node] !== order[frame.node]) continue;
      const group = open.splice(frame.base);
      for (const node of group) order[node] = DONE;
      if (group.length > 1) groups.push(group);
    }
  }
  return groups;
}

/** Stands in for the start of a loop where the loop closes, since the shortest path from a node to itself is empty. */
const LOOP_END = 'end';

/** The shortest loop that stays among `members` and goes through one of `starts`, with which it begins. */
export function shortestLoop(graph: Graph, members: Iterable<number>, starts: readonly number[]): number[] {
  const within = toGraphology(graph, members);
  const loops = starts.flatMap((start) => {
    within.addNode(LOOP_END);
    for (const last of within.inNeighbors(start)) within.addEdge(last, LOOP_END);
    const path = bidirectional(within, start, LOOP_END);
    within.dropNode(LOOP_END);
    return path ? [path.slice(0, -1).map(Number)] : [];
  });
  return loops.sort((a, b) => a.length - b.length)[0] ?? [];
}

/** Ranks are reported to two decimals, so they have settled when a step moves them all by less than this in sum. */
const SETTLED = 0.001;
/** Each step takes 15% off the error, so this settles the ranks of far more files than we accept. */
const MOST_STEPS = 200;
const UNLINKED = -1;

/** PageRank, scaled so that the mean is 1. */
export function pageRank(graph: Graph): number[] {
  // Often most nodes have no edge. They all rank the same, so one stands in for them and saves building the rest.
  const members = new Set([
    UNLINKED,
    ...graph.flatMap((targets, node) => (targets.length > 0 ? [node, ...targets] : [])),
  ]);
  const ranked = pagerank(toGraphology(graph, members), {
    getEdgeWeight: null,
    // The library's ranks add up to 1, and its tolerance is for each node.
    tolerance: SETTLED / members.size ** 2,
    maxIterations: MOST_STEPS,
  });
  const ranks = graph.map((_, node) => ranked[node] ?? ranked[UNLINKED] ?? 0);
  const mean = sum(ranks, Number) / ranks.length;
  return ranks.map((rank) => rank / mean);
}
