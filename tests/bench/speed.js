// Times whole processes, beside the peers that are on the PATH. Rounds are interleaved, so that a busy
// moment of the machine falls on every command alike.
// Usage: npm run bench -- <repo>… [--runs <n>] [--scale] [--against <checkout>]
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { printTable, refuse } from './report.js';
import { makeRepository } from './synthetic.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    scale: { type: 'boolean' },
    against: { type: 'string' },
  },
});
if (positionals.length === 0 && !values.scale) {
  refuse('Usage: npm run bench -- <repo>… [--runs <n>] [--scale] [--against <checkout>]');
}

/** Its words are common in code, so that most files match. */
const ISSUE = `Wrong error message when an option has an empty value

After updating the config file, parsing fails with "invalid type" for every list of names. I expected the default
value to be returned, as it is when the key is missing, and the result to be cached for the next request.`;

const scratch = mkdtempSync(join(tmpdir(), 'code-dna-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const at = (name) => join(scratch, name);
const env = { ...process.env, CODE_DNA_CACHE_DIR: at('cache'), DO_NOT_TRACK: '1', NO_UPDATE_NOTIFIER: '1' };
const dna = (...args) => [
  process.execPath,
  fileURLToPath(new URL('../../bin/code-dna.js', import.meta.url)),
  ...args,
];
/** Another build of code-dna, with a cache of its own. */
const other = (...args) => [
  ...['env', `CODE_DNA_CACHE_DIR=${at('other-cache')}`, process.execPath],
  ...[resolve(values.against, 'bin/code-dna.js'), ...args],
];
const NODE = { 'node -e 0': { command: [process.execPath, '-e', '0'] } };
/** A file counts as unchanged only once it is a few seconds old. */
const settle = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3000);
const isOnPath = (name) => process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, name)));
/** Peak memory comes from GNU time, and is left out where there is none. */
const TIME =
  spawnSync('time', ['-f', '%M', 'true']).status === 0 ? ['time', '-f', '%M', '-o', at('peak')] : [];
const empty = (name) => rmSync(at(name), { recursive: true, force: true });
const emptyCache = () => empty('cache');
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** `cases` maps a name to `{ command, before? }`. Gives each name its median seconds and megabytes. */
function measure(cases, cwd, runs = Number(values.runs)) {
  const samples = Object.entries(cases).map(([name, each]) => ({
    name,
    ...each,
    seconds: [],
    megabytes: [],
  }));
  for (let round = 0; round < runs; round++) {
    for (const { command, before, seconds, megabytes } of samples) {
      before?.();
      const [program, ...args] = [...TIME, ...command];
      const start = performance.now();
      execFileSync(program, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
      seconds.push((performance.now() - start) / 1000);
      megabytes.push(TIME.length > 0 ? Number(readFileSync(at('peak'), 'utf8')) / 1024 : Number.NaN);
    }
  }
  return new Map(
    samples.map(({ name, seconds, megabytes }) => [
      name,
      { seconds: median(seconds), megabytes: median(megabytes) },
    ]),
  );
}

/** A small ratio reads better as a fraction. */
const formatRatio = (ratio) => (ratio < 0.5 ? `1/${(1 / ratio).toFixed(1)}` : `${ratio.toFixed(2)}×`);

/** `baseOf` names the case that each is compared with. */
function report(title, results, baseOf) {
  const rows = Array.from(results, ([name, { seconds, megabytes }]) => {
    const base = baseOf(name) === name ? undefined : results.get(baseOf(name));
    return {
      [title]: name,
      seconds: seconds.toFixed(2),
      MB: Number.isNaN(megabytes) ? '–' : megabytes.toFixed(0),
      ratio: base ? `${formatRatio(seconds / base.seconds)} of ${baseOf(name)}` : '',
    };
  });
  printTable(rows);
}

/** A production file of middling length, and a name that only it declares. A child finds them, since a large heap here would slow the start of every timed process. */
function subjectIn(root) {
  const script = `
    import { analyze } from 'code-dna';
    import { filesOf } from './report.js';
    const files = filesOf(await analyze(process.argv[1], { layers: [1], cache: false }));
    const names = files.flatMap(({ symbols }) => symbols.map(({ name }) => name));
    const isOwn = ({ name, parent }) => !parent && names.indexOf(name) === names.lastIndexOf(name);
    const fit = files.filter((file) => file.category === 'production' && file.symbols.some(isOwn));
    const { path, symbols } = fit.sort((a, b) => a.loc - b.loc)[fit.length >> 1];
    process.stdout.write(JSON.stringify({ path, name: symbols.find(isOwn).name }));`;
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script, root], { cwd }));
}

/** Each question is timed when it is asked again, and when it is new, as another budget makes it. */
function benchmarkUnchanged(copy, { path, name }) {
  const once = (command) => measure({ once: { command } }, copy, 1);
  once(dna('sync', '--target', 'claude'));
  settle();
  const asked = { outline: dna('outline', path), show: dna('show', name) };
  const again = { analyze: dna('analyze', '-q'), 'sync --check': dna('sync', '--check'), ...asked };
  Object.values(again).forEach(once);
  let budget = 2000;
  const cases = [
    ...Object.entries(again).map(([title, command]) => [`${title}, again`, { command }]),
    ...Object.entries(asked).map(([title, words]) => {
      const command = [...words, '--token-budget', ''];
      return [`${title}, new`, { command, before: () => command.splice(-1, 1, String(++budget)) }];
    }),
  ];
  report('nothing changed', measure({ ...NODE, ...Object.fromEntries(cases) }, copy), () => 'node -e 0');
}

/** Works on a copy, since the warm run edits a file and peers write into the folder that they read. */
function benchmark(repository) {
  const copy = at(basename(repository));
  cpSync(repository, copy, { recursive: true, verbatimSymlinks: true });
  const subject = subjectIn(copy);
  const edit = () => appendFileSync(join(copy, subject.path), '\n');
  settle();
  const write = (name, ...flags) => dna('analyze', '-o', at(name), ...flags);
  const peers = {
    repomix: { command: ['repomix', '--compress', '--quiet', '-o', at('repomix.xml')] },
    codesight: { command: ['codesight'] },
  };
  const dropPeerOutput = () => rmSync(join(copy, '.codesight'), { recursive: true, force: true });
  const results = measure(
    {
      cold: { command: write('cold.md'), before: () => [emptyCache(), dropPeerOutput()] },
      warm: { command: write('warm.md'), before: edit },
      'YAML, cold': { command: write('a.yaml'), before: emptyCache },
      'YAML, warm': { command: write('b.yaml'), before: edit },
      'find, cold': { command: dna('find', ISSUE), before: emptyCache },
      'find, warm': { command: dna('find', ISSUE), before: edit },
      diff: { command: dna('diff', at('a.yaml'), at('b.yaml')) },
      'bare parse': { command: [process.execPath, fileURLToPath(new URL('bare-parse.js', import.meta.url))] },
      ...(values.against && {
        'other build, cold': { command: other('analyze'), before: () => empty('other-cache') },
        'other build, warm': { command: other('analyze'), before: edit },
      }),
      ...Object.fromEntries(Object.entries(peers).filter(([name]) => isOnPath(name))),
    },
    copy,
  );
  const baseOf = (name) =>
    /(find|build), warm/.test(name) ? 'warm' : /YAML|diff|find|build/.test(name) ? 'cold' : 'repomix';
  report(basename(repository), results, baseOf);

  dropPeerOutput();
  edit();
  const [warm, cold] = [[], ['--no-cache']].map((flags) =>
    execFileSync(process.execPath, dna('analyze', '-q', ...flags).slice(1), { cwd: copy, env }),
  );
  if (!warm.equals(cold)) throw new Error(`A warm and a cold run of ${repository} differ.`);
  benchmarkUnchanged(copy, subject);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node.js ${process.version}, medians of ${values.runs} runs`,
);
const startUp = {
  ...NODE,
  '--help': { command: dna('--help') },
  info: { command: dna('info') },
};
report('start-up', measure(startUp), () => 'node -e 0');
for (const repository of positionals) benchmark(resolve(repository));
if (values.scale) {
  for (const size of [5000, 20_000, 50_000]) makeRepository(at(`${size}`), size);
  const cold = (size, ...flags) => ({ command: dna('analyze', at(size), ...flags), before: emptyCache });
  const cases = {
    '5,000 files': cold('5000'),
    '50,000 files': cold('50000'),
    '20,000 files, YAML': cold('20000', '-o', at('large.yaml')),
    '20,000 files, diff': { command: dna('diff', at('large.yaml'), at('large.yaml')) },
  };
  // These take minutes, and it is their memory that matters.
  report('generated, cold', measure(cases, undefined, 1), () => '5,000 files');
}
