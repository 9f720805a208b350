// Times each hook as a whole process, beside a bare Node.js and a warm `analyze`. Rounds are interleaved.
// Usage: node tests/bench/hooks.js [<repo>…] [--runs <n>]; with no repository, a generated one of 2,000 files.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { filesOf, printTable } from './report.js';
import { makeRepository } from './synthetic.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '15' } },
});
const BIN = fileURLToPath(new URL('../../bin/code-dna.js', import.meta.url));
/** The cache trusts a file's times only once they are this old. */
const SETTLING_MILLISECONDS = 3000;

const scratch = mkdtempSync(join(tmpdir(), 'code-dna-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function run(root, { args, input, cache = 'cache' }) {
  const env = { ...process.env, CODE_DNA_CACHE_DIR: join(scratch, cache) };
  const start = performance.now();
  const stdout = execFileSync(process.execPath, args, { cwd: root, env, input, maxBuffer: 1 << 30 });
  return { milliseconds: performance.now() - start, stdout };
}

/** The longest production file, made long enough for an outline, and another to edit. */
function chooseFiles(root) {
  const { stdout } = run(root, { args: [BIN, 'analyze', '-q', '-f', 'json'] });
  const [long, edited] = filesOf(JSON.parse(stdout))
    .filter(({ category, symbols }) => category === 'production' && symbols?.length > 0)
    .sort((a, b) => b.loc - a.loc);
  appendFileSync(join(root, long.path), '\n'.repeat(300));
  return { long, edited };
}

async function benchmark(root) {
  const { long, edited } = chooseFiles(root);
  let sessions = 0;
  const hook = (hook_event_name, fields) => ({
    args: [BIN, 'hook'],
    input: JSON.stringify({ hook_event_name, session_id: `s${sessions++}`, cwd: root, ...fields }),
  });
  const tool = (tool_name, { path }) => hook('PostToolUse', { tool_name, tool_input: { file_path: path } });
  // A new budget each time, or the last answer would be given again with no analysis.
  let budget = 8000;
  const analyze = () => ({ args: [BIN, 'analyze', '-q', '--token-budget', String(++budget)] });
  const afterEdit = (command) => {
    appendFileSync(join(root, edited.path), '\n');
    return command;
  };
  const prompt = `${long.symbols[0].name} in ${basename(long.path)} gives the wrong result`;
  // Each case has the one that it is compared with, and makes its command anew for every round.
  const cases = {
    'node -e 0': [undefined, () => ({ args: ['-e', '0'] })],
    'read of a long file': ['node -e 0', () => tool('Read', long)],
    'small talk': ['node -e 0', () => hook('UserPromptSubmit', { prompt: 'yes, go on' })],
    analyze: [undefined, analyze],
    start: ['analyze', () => hook('SessionStart')],
    prompt: ['analyze', () => hook('UserPromptSubmit', { prompt })],
    'analyze after an edit': [undefined, () => afterEdit(analyze())],
    edit: ['analyze after an edit', () => afterEdit(tool('Edit', edited))],
  };
  await delay(SETTLING_MILLISECONDS);
  const round = () => Object.entries(cases).map(([name, [, make]]) => ({ name, ...run(root, make()) }));
  round();
  const samples = Array.from({ length: Number(values.runs) }, round).flat();
  // Last and once, since it leaves an analysis running.
  samples.push({
    name: 'start, cold',
    ...run(root, { ...hook('SessionStart'), cache: `cold-${basename(root)}` }),
  });
  const of = (name) => samples.filter((sample) => sample.name === name);
  const time = (name) => median(of(name).map(({ milliseconds }) => milliseconds));
  printTable(
    [...Object.entries(cases), ['start, cold', ['analyze']]].map(([name, [base]]) => ({
      [basename(root)]: name,
      ms: time(name).toFixed(0),
      ratio: base ? `${(time(name) / time(base)).toFixed(2)}× ${base}` : '',
      'bytes out': of(name)[0].stdout.length,
    })),
  );
  // Takes as long as that analysis, which would otherwise run beside the next repository's.
  run(root, { args: [BIN, 'analyze', '-q', '--no-cache'] });
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node.js ${process.version}, medians of ${values.runs} runs`,
);
for (const repository of positionals) {
  const copy = join(scratch, basename(resolve(repository)));
  cpSync(repository, copy, { recursive: true, verbatimSymlinks: true });
  await benchmark(copy);
}
if (positionals.length === 0) {
  makeRepository(join(scratch, 'generated'), 2000);
  await benchmark(join(scratch, 'generated'));
}
