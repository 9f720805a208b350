// npm run backtest:recipes -- [--back <commits>] [--every <commits>] [--layout] <repo>…
// Mines each repository as it was at several past commits, and holds each set of recipes against the changes
// up to the next. `--layout` hides history, to measure what is inferred from the files alone.
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { analyze } from 'code-dna';
import { git } from './backtest/commits.js';
import { mean } from './backtest/measures.js';
import { changesBetween } from './recipes/changes.js';
import { emptyTally, score } from './recipes/score.js';
import { percent, printTable, refuse } from './report.js';

function mainLine(root) {
  try {
    return git(root, 'rev-list', '--first-parent', 'HEAD').split('\n');
  } catch {
    return refuse(`${root} is not a git repository with a commit.`);
  }
}

async function backtest(root, back, every, options) {
  const line = mainLine(root);
  const tally = emptyTally();
  // At least half of the history lies before the first cut.
  for (let at = Math.min(back, line.length >> 1); at > 0; at -= every) {
    const { recipes } = await analyze(root, { ...options, ref: line[at] });
    const paths = git(root, 'ls-tree', '-r', '-z', '--name-only', line[at]).split('\0');
    score(recipes, paths, changesBetween(root, line[at], line[Math.max(0, at - every)]), tally);
  }
  return { name: `${basename(resolve(root))} ${line[0].slice(0, 7)}`, ...tally };
}

const shares = (tally) => ({
  'Steps taken': tally.taken / tally.steps,
  'Companions foretold': tally.foretold / tally.companions,
  'Foretold, mean of additions': tally.shares / tally.accompanied,
  'Steps of edits taken': tally.editsTaken / tally.editSteps,
});
const row = (name, additions, figures) => ({
  Repository: name,
  'Later additions': additions,
  ...Object.fromEntries(Object.entries(figures).map(([column, share]) => [column, percent(share)])),
});

function report(results) {
  const total = Object.fromEntries(
    Object.keys(emptyTally()).map((key) => [key, results.reduce((sum, result) => sum + result[key], 0)]),
  );
  const meanOf = (column) => mean(results.map((result) => shares(result)[column]).filter(Number.isFinite));
  printTable([
    ...results.map((result) => row(result.name, result.additions, shares(result))),
    row('All together', total.additions, shares(total)),
    row(
      'Mean of repositories',
      '',
      Object.fromEntries(Object.keys(shares(total)).map((key) => [key, meanOf(key)])),
    ),
  ]);
}

const { values, positionals } = parseArgs({
  options: {
    back: { type: 'string', default: '600' },
    every: { type: 'string', default: '200' },
    layout: { type: 'boolean' },
  },
  allowPositionals: true,
});
if (positionals.length === 0 || ![values.back, values.every].every((value) => /^[1-9]\d*$/.test(value))) {
  refuse('Usage: npm run backtest:recipes -- [--back <commits>] [--every <commits>] [--layout] <repo>…');
}
const options = values.layout ? { git: false } : { layers: [1, 2] };
const results = [];
for (const root of positionals)
  results.push(await backtest(root, Number(values.back), Number(values.every), options));
report(results);
