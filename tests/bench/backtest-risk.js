// npm run backtest:risk -- [--window <commits>] [--cuts <count>] [--keep <folder>] <repo>…
// Fits the weights of the risk factors to later fixes, and judges each repository by a fit to all the others.
// With --keep, what was read of each cut is saved there and used again; empty it when a factor changes.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { analyze } from 'code-dna';
import { editsAfter, git } from './backtest/commits.js';
import { fitWeights, scoreOf } from './backtest/fit.js';
import { areaUnderCurve, mean, shareInTopFifth } from './backtest/measures.js';
import { filesOf, isTemplate, percent, printTable, refuse } from './report.js';

const FACTORS = [
  'high-complexity',
  'high-churn',
  'many-authors',
  'recent-fixes',
  'high-centrality',
  'low-test-coverage',
];
/** With fewer files or later fixes than these, a cut measures chance. */
const LEAST = { files: 20, fixes: 10 };

/** The production files at `cut`, each with its factors and its fixes up to `end`. */
async function readCut(root, cut, end) {
  const dna = await analyze(root, { ref: cut, layers: [1, 2, 4] });
  const files = filesOf(dna).filter((file) => file.category === 'production' && !isTemplate(file));
  const risks = new Map(dna.riskSurface.map((entry) => [entry.path, entry]));
  const fixed = editsAfter(
    root,
    cut,
    files.map(({ path }) => path),
    end,
  ).filter(({ isFix }) => isFix);
  return files.map(({ path, loc }) => {
    const { score, factors } = risks.get(path);
    const values = FACTORS.map((type) => factors.find((factor) => factor.type === type)?.value ?? 0);
    return { path, loc, score, values, fixes: fixed.filter((edit) => edit.path === path).length };
  });
}

async function kept(file, read) {
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const sample = await read();
  writeFileSync(file, JSON.stringify(sample));
  return sample;
}

function firstParents(root, count) {
  try {
    return git(root, 'rev-list', '--first-parent', `--max-count=${count}`, 'HEAD').split('\n');
  } catch {
    return refuse(`${root} is not a git repository with commits.`);
  }
}

async function readRepository(root, { window, cuts, keep }) {
  const line = firstParents(root, window * cuts + 1);
  const samples = [];
  for (let back = window; back < line.length; back += window) {
    const [cut, end] = [line[back], line[back - window]];
    const read = () => readCut(root, cut, end);
    samples.push(await (keep ? kept(join(keep, `${cut}-${end}.json`), read) : read()));
  }
  const isTelling = (files) =>
    files.length >= LEAST.files &&
    files.reduce((sum, { fixes }) => sum + fixes, 0) >= LEAST.fixes &&
    files.some(({ fixes }) => fixes === 0);
  return { name: `${basename(resolve(root))} ${line[0].slice(0, 7)}`, samples: samples.filter(isTelling) };
}

function measure(samples, rank) {
  const scored = samples.map((files) => files.map((file) => ({ score: rank(file), fixes: file.fixes })));
  return { auc: mean(scored.map(areaUnderCurve)), top: mean(scored.map(shareInTopFifth)) };
}

function report(repositories) {
  const results = repositories.map(({ name, samples }, left) => {
    const weights = fitWeights(repositories.flatMap((other, index) => (index === left ? [] : other.samples)));
    const measures = {
      'lines of code': measure(samples, ({ loc }) => loc),
      'fitted to the others': measure(samples, ({ values }) => scoreOf(weights, values)),
      'code-dna risk': measure(samples, ({ score }) => score),
    };
    return { name, cuts: samples.length, measures };
  });
  const cells = (measures) =>
    Object.fromEntries(
      measures.map(([ranking, { auc, top }]) => [ranking, `${auc.toFixed(3)}, ${percent(top, 1)}`]),
    );
  const means = Object.keys(results[0].measures).map((ranking) => {
    const meanOf = (key) => mean(results.map(({ measures }) => measures[ranking][key]));
    return [ranking, { auc: meanOf('auc'), top: meanOf('top') }];
  });
  console.log('Each cell is the AUC, then the share of later fixes in the top fifth.');
  printTable([
    ...results.map(({ name, cuts, measures }) => ({
      Repository: name,
      Cuts: cuts,
      ...cells(Object.entries(measures)),
    })),
    { Repository: `Mean of ${results.length}`, Cuts: '', ...cells(means) },
  ]);
  const weights = fitWeights(repositories.flatMap(({ samples }) => samples));
  printTable(FACTORS.map((Factor, index) => ({ Factor, 'Fitted to all': weights[index].toFixed(1) })));
}

const { values, positionals } = parseArgs({
  options: {
    window: { type: 'string', default: '300' },
    cuts: { type: 'string', default: '2' },
    keep: { type: 'string' },
  },
  allowPositionals: true,
});
if (positionals.length < 2 || ![values.window, values.cuts].every((each) => /^[1-9]\d*$/.test(each))) {
  refuse(
    'Usage: npm run backtest:risk -- [--window <commits>] [--cuts <count>] [--keep <folder>] <repo> <repo>…',
  );
}
if (values.keep) mkdirSync(values.keep, { recursive: true });
const options = { window: Number(values.window), cuts: Number(values.cuts), keep: values.keep };
const repositories = [];
for (const root of positionals) {
  const repository = await readRepository(root, options);
  if (repository.samples.length > 0) repositories.push(repository);
  else console.error(`${root} is left out: it has too few commits, files or later fixes.`);
}
if (repositories.length < 2) refuse('A fit needs two repositories with enough history.');
report(repositories);
