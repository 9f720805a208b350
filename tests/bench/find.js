// Measures how often `find` leads to a file that a fix changed, beside plain BM25.
// A tasks file has one { id, repo, commit, text, files } a line, where `commit` is the state before the fix. A
// task belongs to the folder whose name is its `repo` with + for /, or ends as it does. The folders are only read.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { analyze, find, NoMatchError } from 'code-dna';
import { commitTasks } from './find/commit-tasks.js';
import { lookupTasks } from './find/lookup-tasks.js';
import { plainBm25 } from './find/plain-bm25.js';
import { percent, printTable, refuse } from './report.js';

const USAGE =
  'Usage: npm run find -- <repo>… [--tasks <file>] [--commits <n>] [--lookups <n>] [--log <file>]';
const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { tasks: text, commits: text, lookups: text, log: text },
});
if (positionals.length === 0 || !(values.tasks || values.commits || values.lookups)) refuse(USAGE);

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const issues = values.tasks ? readFileSync(values.tasks, 'utf8').trim().split('\n').map(JSON.parse) : [];

function checkOut(root, commit) {
  try {
    git(root, 'checkout', '-qf', '--detach', commit);
  } catch {
    // A mirror may lack its largest files. Git then writes all the others, and leaves HEAD where it was.
    git(root, 'update-ref', '--no-deref', 'HEAD', commit);
    git(root, 'read-tree', commit);
    git(root, 'clean', '-fdq');
  }
}

/** Oldest first, so that the cache carries over from each to the next. */
async function tasksFor(folder, root) {
  const name = basename(folder);
  const own = issues.filter(({ repo }) => [repo.replace('/', '+'), basename(repo)].includes(name));
  const commits = values.commits ? commitTasks(root, name, Number(values.commits)) : [];
  const lookups = values.lookups
    ? lookupTasks(root, await analyze(root, { layers: [1] }), Number(values.lookups))
    : [];
  const head = git(root, 'rev-parse', 'HEAD').trim();
  const language = ({ files }) => extname(files.at(-1)).replace(/^\.[jt]sx?$/, '.js');
  return [
    ...own.map((task) => ({ ...task, kind: `issue, ${language(task)}` })),
    ...commits.map((task) => ({ ...task, kind: `commit, ${language(task)}` })),
    ...lookups.map((task) => ({ ...task, commit: head })),
  ]
    .map((task) => ({ ...task, time: Number(git(root, 'show', '-s', '--format=%ct', task.commit)) }))
    .sort((a, b) => a.time - b.time);
}

async function measure(root, baseline, task) {
  const { files } = await find(root, task.text).catch((error) => {
    if (error instanceof NoMatchError) return { files: [] };
    throw error;
  });
  const rankIn = (paths) => paths.findIndex((path) => task.files.includes(path)) + 1;
  const pathsAt = (...levels) =>
    files.filter(({ confidence }) => levels.includes(confidence)).map(({ path }) => path);
  const [shown, sure] = [pathsAt('high', 'medium'), pathsAt('high')];
  return {
    rank: rankIn(files.map(({ path }) => path)),
    plainRank: rankIn(baseline(task.text)),
    shown: shown.length,
    isShown: rankIn(shown) > 0,
    hasSure: sure.length > 0,
    isSure: rankIn(sure) > 0,
  };
}

const results = [];
for (const folder of positionals) {
  const root = mkdtempSync(join(tmpdir(), 'code-dna-find-'));
  try {
    git(root, 'clone', '-q', '--shared', '--no-checkout', resolve(folder), '.');
    checkOut(root, git(root, 'rev-parse', 'HEAD').trim());
    const baseline = plainBm25(root);
    for (const task of await tasksFor(folder, root)) {
      checkOut(root, task.commit);
      const result = {
        repo: basename(folder),
        id: task.id,
        kind: task.kind,
        ...(await measure(root, baseline, task)),
      };
      results.push(result);
      if (values.log) appendFileSync(values.log, `${JSON.stringify(result)}\n`);
    }
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function row(name, own) {
  const share = (test, among = own) => percent(among.filter(test).length / among.length);
  const within = (key, most) => share((result) => result[key] > 0 && result[key] <= most);
  return {
    Tasks: name,
    Count: own.length,
    First: within('rank', 1),
    'In 5': within('rank', 5),
    'In 10': within('rank', 10),
    'BM25 first': within('plainRank', 1),
    'BM25 in 5': within('plainRank', 5),
    'In the text': share(({ isShown }) => isShown),
    'Files in the text': (own.reduce((total, { shown }) => total + shown, 0) / own.length).toFixed(1),
    'Has a high': share(({ hasSure }) => hasSure),
    'Of those, right': share(
      ({ isSure }) => isSure,
      own.filter(({ hasSure }) => hasSure),
    ),
  };
}

for (const key of ['repo', 'kind']) {
  const names = [...new Set(results.map((result) => result[key]))];
  printTable(
    names.map((name) =>
      row(
        name,
        results.filter((result) => result[key] === name),
      ),
    ),
  );
}
