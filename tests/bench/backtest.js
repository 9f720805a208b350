// npm run backtest -- [--back <commits>] <repo>…
// Analyses each repository as it was some first-parent commits ago, and holds the risk score and the map
// against what was edited and fixed afterwards. The analysis sees that revision and nothing later.
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { analyze, formatMarkdown } from 'code-dna';
import { baselines } from './backtest/baselines.js';
import { commitsBefore, editsAfter, git } from './backtest/commits.js';
import { areaUnderCurve, mean, namedPaths, shareInTopFifth } from './backtest/measures.js';
import { filesOf, isTemplate, percent, printTable, refuse } from './report.js';

/** A short brief names few files by design, so the map is measured at the default budget. */
const BUDGET = 8000;
/** The map of a smaller project can name every file. */
const LARGE_FILES = 150;
const RISK = 'code-dna risk';

function findCut(root, back) {
  try {
    return git(root, 'rev-parse', '--verify', `HEAD~${back}`);
  } catch {
    return refuse(`${root} is not a git repository with over ${back} first-parent commits.`);
  }
}

function riskOf({ riskSurface }) {
  const scores = new Map(riskSurface.map(({ path, score }) => [path, score]));
  return (path) => scores.get(path);
}

async function backtest(root, cut) {
  const dna = await analyze(root, { ref: cut });
  const own = filesOf(dna).filter(({ category }) => category === 'production');
  const files = own.filter((file) => !isTemplate(file));
  const paths = files.map(({ path }) => path);
  const edits = editsAfter(root, cut, paths);
  const fixes = new Map(paths.map((path) => [path, 0]));
  for (const { path, isFix } of edits) if (isFix) fixes.set(path, fixes.get(path) + 1);

  const rankings = {
    ...baselines(files, dna.dependencies.edges, commitsBefore(root, cut, paths, dna.settings.gitDepth)),
    'code-dna risk without history': riskOf(await analyze(root, { ref: cut, git: false })),
    [RISK]: riskOf(dna),
  };
  const measure = (scoreOf) => {
    const scored = paths.map((path) => ({ score: scoreOf(path), fixes: fixes.get(path) }));
    return { auc: areaUnderCurve(scored), top: shareInTopFifth(scored) };
  };
  const all = own.map(({ path }) => path);
  const named = namedPaths(formatMarkdown(dna, BUDGET), all);
  const allEdits = editsAfter(root, cut, all);
  return {
    name: `${basename(resolve(root))} ${git(root, 'rev-parse', '--short=7', 'HEAD')}`,
    files: paths.length,
    edits: edits.length,
    fixes: edits.filter(({ isFix }) => isFix).length,
    measures: Object.fromEntries(Object.entries(rankings).map(([name, scoreOf]) => [name, measure(scoreOf)])),
    coverage: allEdits.filter(({ path }) => named.has(path)).length / allEdits.length,
  };
}

const columns = ({ auc, top }) => ({
  AUC: Number.isFinite(auc) ? auc.toFixed(3) : '–',
  'Fixes in top fifth': percent(top, 1),
});
const mapColumns = (share) => ({ [`Named at ${BUDGET}`]: percent(share, 1) });

function report(results) {
  printTable(
    results.map(({ name, files, edits, fixes, measures, coverage }) => ({
      Repository: name,
      Files: files,
      'Later edits': edits,
      'Later fixes': fixes,
      ...columns(measures[RISK]),
      ...mapColumns(coverage),
    })),
  );
  printTable(
    Object.keys(results[0].measures).map((ranking) => {
      const meanOf = (key) => mean(results.map(({ measures }) => measures[ranking][key]));
      return { 'Ranking (mean)': ranking, ...columns({ auc: meanOf('auc'), top: meanOf('top') }) };
    }),
  );
  const large = results.filter(({ files }) => files > LARGE_FILES);
  const share = mean(large.map(({ coverage }) => coverage));
  printTable([{ [`Repositories of over ${LARGE_FILES} files`]: large.length, ...mapColumns(share) }]);
}

const { values, positionals } = parseArgs({
  options: { back: { type: 'string', default: '300' } },
  allowPositionals: true,
});
if (positionals.length === 0 || !/^[1-9]\d*$/.test(values.back)) {
  refuse('Usage: npm run backtest -- [--back <commits>] <repo>…');
}
const cuts = positionals.map((root) => findCut(root, values.back));
const results = [];
for (const [index, root] of positionals.entries()) results.push(await backtest(root, cuts[index]));
report(results);
