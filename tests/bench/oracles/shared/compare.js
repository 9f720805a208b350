// Holds our edges against a judge's.

const keyOf = (pair) => pair.join(' → ');
export const keys = (pairs) => new Set(pairs.map(keyOf));
export const without = (a, b) => [...a].filter((key) => !b.has(key));

/**
 * - `edges`, as `[from, ...to]`, must be found. Where a name is declared in several files, any one of them will do.
 * - `optional` edges are real, but outside our definition of an edge: finding one is no fault, nor is missing it.
 * - `files` are those that the judge knows of, and `sources` those whose edges it could tell. By default, all.
 */
export function compareEdges(found, { edges, optional = [], files, sources }, paths) {
  const targets = new Set(files ?? paths);
  const origins = new Set(sources ?? targets);
  const isJudged = ([from, to]) => from !== to && origins.has(from) && targets.has(to);
  const pairsOf = ([from, ...to]) => to.map((each) => [from, each]).filter(isJudged);

  const ours = keys(found.map(({ from, to }) => [from, to]).filter(isJudged));
  const required = new Map(
    edges
      .filter(([from, ...to]) => !to.includes(from))
      .map((edge) => [...keys(pairsOf(edge))].sort())
      .filter((choices) => choices.length > 0)
      .map((choices) => [choices.join(' or '), choices]),
  );
  const confirmed = keys([...edges, ...optional].flatMap(pairsOf));
  const spare = without(confirmed, new Set([...required.values()].flat()));
  const missed = [...required].flatMap(([name, choices]) =>
    choices.some((key) => ours.has(key)) ? [] : name,
  );
  const wrong = without(ours, confirmed);
  return {
    missed,
    wrong,
    required: required.size,
    precision: 1 - wrong.length / ours.size,
    recall: 1 - missed.length / required.size,
    optional: spare.length,
    optionalFound: spare.filter((key) => ours.has(key)).length,
  };
}
