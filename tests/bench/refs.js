// Compares `refs` with go/types, javac and Jedi, on an evenly spaced sample of each repository's symbols.
// Usage: node tests/bench/refs.js <repo>… [--sample <n>] [--misses <n>] [--keep <folder>]
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { outline, refs } from 'code-dna';
import { JUDGES } from './queries/judges.js';
import { percent, printTable, refuse } from './report.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: 'string', default: '40' },
    misses: { type: 'string', default: '0' },
    /** A folder in which the judges' answers are kept for the next run. */
    keep: { type: 'string' },
  },
});
if (positionals.length === 0)
  refuse('Usage: node tests/bench/refs.js <repo>… [--sample <n>] [--misses <n>] [--keep <folder>]');

const TEST = /(^|\/)(tests?|testdata|examples?|docs)\/|_test\.go$/;
const pathOf = (place) => place.slice(0, place.lastIndexOf(':'));
const lineOf = (place) => Number(place.slice(place.lastIndexOf(':') + 1));

/** Constructors and special methods are called without their name, and so are left out. */
function sampleOf(files, isMember) {
  const all = new Map();
  for (const { path, symbols } of files.filter((file) => !TEST.test(file.path))) {
    for (const { name, parent, lines } of symbols) {
      const word = name.split('.').at(-1);
      if (Boolean(parent) !== isMember || word === parent || word.startsWith('__')) continue;
      const key = `${path}:${name}`;
      all.set(key, { key, path, word, ranges: [...(all.get(key)?.ranges ?? []), lines] });
    }
  }
  const stride = Math.ceil(all.size / Number(values.sample));
  return [...all.values()].filter((_, index) => index % stride === 0);
}

function judged(root, extension, paths, names) {
  const kept = values.keep && join(values.keep, `${basename(root)}${extension}.${values.sample}.json`);
  if (kept && existsSync(kept)) return JSON.parse(readFileSync(kept, 'utf8'));
  const { rows, ...rest } = JUDGES[extension](root, paths, names);
  const answer = { ...rest, rows: rows.filter(([, at, name]) => at && names.includes(name)) };
  if (kept) writeFileSync(kept, JSON.stringify(answer));
  return answer;
}

async function score(root, sample, { rows, paths }) {
  const counts = { expected: 0, sure: 0, right: 0, found: 0, possible: 0, unjudged: 0 };
  const faults = [];
  const inJudged = new Set(paths);
  for (const { key, path, word, ranges } of sample.filter((symbol) => inJudged.has(symbol.path))) {
    const named = rows.filter(([, , name]) => name === word);
    const isIt = (home) =>
      pathOf(home) === path && ranges.some(([first, last]) => first <= lineOf(home) && lineOf(home) <= last);
    const truth = new Set(named.filter(([home]) => isIt(home)).map(([, at]) => at));
    const denied = new Set(named.filter(([home]) => home !== '?').map(([, at]) => at));
    const uses = (await refs(root, key)).symbols[0].uses.filter((use) => inJudged.has(use.path));
    const kinds = new Map(uses.map((use) => [`${use.path}:${use.line}`, use.kind]));
    for (const [at, kind] of kinds) {
      if (truth.has(at)) counts.found++;
      if (kind === 'possible') counts.possible++;
      else if (!truth.has(at) && !denied.has(at)) counts.unjudged++;
      else if (++counts.sure && truth.has(at)) counts.right++;
      else faults.push(`wrong ${key} at ${at}`);
    }
    counts.expected += truth.size;
    faults.push(...[...truth].filter((at) => !kinds.has(at)).map((at) => `missed ${key} at ${at}`));
  }
  for (const fault of faults.slice(0, Number(values.misses))) console.log(fault);
  return {
    Uses: counts.expected,
    Precision: percent(counts.right / counts.sure, 1),
    Recall: percent(counts.right / counts.expected, 1),
    'With possible': percent(counts.found / counts.expected, 1),
    Possible: counts.possible,
    'Not judged': counts.unjudged,
  };
}

const table = [];
for (const root of positionals.map((path) => resolve(process.env.INIT_CWD ?? '.', path))) {
  const all = (await outline(root, '.')).files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const byLanguage = Object.keys(JUDGES).map((extension) => [
    extension,
    all.filter(({ path }) => path.endsWith(extension)),
  ]);
  const [[extension, files]] = byLanguage.sort((a, b) => b[1].length - a[1].length);
  const samples = { 'top-level': sampleOf(files, false), members: sampleOf(files, true) };
  const names = Object.values(samples).flatMap((sample) => sample.map(({ word }) => word));
  const truth = judged(
    root,
    extension,
    files.map(({ path }) => path),
    names,
  );
  for (const [sort, sample] of Object.entries(samples)) {
    table.push({
      Repository: basename(root),
      Symbols: `${sample.length} ${sort}`,
      ...(await score(root, sample, truth)),
    });
  }
}
printTable(table);
