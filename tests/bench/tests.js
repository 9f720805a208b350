// npm run backtest:tests -- [--back <commits>] [--every <commits>] <repo>…
// Asks `impact` for the tests of a file as the repository was at a cut, and holds the answer against the later
// commits that changed that one source file and an existing test.
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { impact, NoMatchError } from 'code-dna';
import { git } from './backtest/commits.js';
import { mean } from './backtest/measures.js';
import { percent, printTable, refuse } from './report.js';
import { casesBetween, cutsOf } from './tests/cases.js';

/** Up to this many files in one question, each gets a ranking of its own. */
const BATCH = 50;

/** A file that was not analysed has no tests, and counts as a miss. */
async function firstTests(root, ref, paths) {
  try {
    const { files, tests } = await impact(root, paths, { ref });
    const first = tests.filter(({ isFirst }) => isFirst).map(({ path }) => path);
    return files.map(({ path, tests: own }) => [path, own ?? (paths.length > 1 ? [] : first)]);
  } catch (error) {
    if (!(error instanceof NoMatchError)) throw error;
    const rest = paths.filter((path) => !error.message.includes(path));
    return rest.length > 0 && rest.length < paths.length ? firstTests(root, ref, rest) : [];
  }
}

async function backtest(root, back, every) {
  const ranks = [];
  for (const [cut, end] of cutsOf(root, back, every)) {
    const cases = casesBetween(root, cut, end);
    const paths = [...new Set(cases.map(({ file }) => file))];
    const answers = new Map();
    for (let at = 0; at < paths.length; at += BATCH)
      for (const [path, tests] of await firstTests(root, cut, paths.slice(at, at + BATCH)))
        answers.set(path, tests);
    ranks.push(
      ...cases.map(({ file, tests }) => (answers.get(file) ?? []).findIndex((path) => tests.includes(path))),
    );
  }
  return { name: `${basename(resolve(root))} ${git(root, 'rev-parse', '--short=7', 'HEAD')}`, ranks };
}

const shareWithin = (ranks, most) => ranks.filter((rank) => rank >= 0 && rank < most).length / ranks.length;
const row = (name, commits, shareOf) => ({
  Repository: name,
  Commits: commits,
  First: percent(shareOf(1)),
  'Among the first three': percent(shareOf(3)),
});

const { values, positionals } = parseArgs({
  options: { back: { type: 'string', default: '400' }, every: { type: 'string', default: '400' } },
  allowPositionals: true,
});
if (positionals.length === 0 || ![values.back, values.every].every((value) => /^[1-9]\d*$/.test(value))) {
  refuse('Usage: npm run backtest:tests -- [--back <commits>] [--every <commits>] <repo>…');
}
const results = [];
for (const root of positionals) results.push(await backtest(root, Number(values.back), Number(values.every)));
const all = results.flatMap(({ ranks }) => ranks);
printTable([
  ...results.map(({ name, ranks }) => row(name, ranks.length, (most) => shareWithin(ranks, most))),
  row('All together', all.length, (most) => shareWithin(all, most)),
  row('Mean of repositories', '', (most) =>
    mean(results.map(({ ranks }) => shareWithin(ranks, most)).filter(Number.isFinite)),
  ),
]);
