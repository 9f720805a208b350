// npm run backtest:tasks -- [--back <commits>] <repo>…
// Gives `analyze --task` the subject of each later commit, at a past one. Its recipe for a new file is right if
// the commit added such a file.
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { analyze } from 'code-dna';
import { git } from './backtest/commits.js';
import { percent, printTable, refuse } from './report.js';

/** A larger commit does several things, of which its subject names one. */
const MOST_FILES = 60;
/** Nobody asks for these. */
const ROUTINE = /^(bump|chore|build|release|prepare)/i;

function isMember(pattern, path) {
  const source = pattern.replace(/[.+?()[\]$]/g, '\\$&').replace(/<\w+>/g, '[^/]+');
  return new RegExp(`^${source}${pattern.endsWith('/') ? '' : '$'}`).test(path);
}

function commitsAfter(root, cut) {
  const log = git(
    root,
    'log',
    '--no-merges',
    '--no-renames',
    '--format=%x01%s',
    '--name-status',
    `${cut}..HEAD`,
  );
  return log.split('\x01').flatMap((entry) => {
    const [subject, ...changes] = entry.split('\n').filter(Boolean);
    const added = changes.flatMap((line) => /^A\t(.*)/.exec(line)?.[1] ?? []);
    return subject && !ROUTINE.test(subject) && changes.length <= MOST_FILES ? { subject, added } : [];
  });
}

async function backtest(root, back) {
  const line = git(root, 'rev-list', '--first-parent', 'HEAD').split('\n');
  const ref = line[Math.min(back, line.length >> 1)];
  const tally = { name: `${basename(resolve(root))} ${line[0].slice(0, 7)}`, tasks: 0, given: 0, right: 0 };
  for (const { subject, added } of commitsAfter(root, ref)) {
    const { recipes, settings } = await analyze(root, { ref, layers: [1, 2], task: subject });
    const recipe = recipes.find(
      ({ action, pattern }) => action !== 'edit' && pattern === settings.task.recipe,
    );
    tally.tasks++;
    if (recipe) tally.given++;
    if (recipe && added.some((path) => isMember(recipe.pattern, path))) tally.right++;
  }
  return tally;
}

const { values, positionals } = parseArgs({
  options: { back: { type: 'string', default: '150' } },
  allowPositionals: true,
});
if (positionals.length === 0 || !/^[1-9]\d*$/.test(values.back))
  refuse('Usage: npm run backtest:tasks -- [--back <commits>] <repo>…');
const results = [];
for (const root of positionals) results.push(await backtest(root, Number(values.back)));
const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
const all = { name: 'All together', tasks: total('tasks'), given: total('given'), right: total('right') };
printTable(
  [...results, all].map(({ name, tasks, given, right }) => ({
    Repository: name,
    Tasks: tasks,
    'With a recipe': given,
    Right: percent(right / given),
  })),
);
