// Compares code-dna's import edges and exported symbols with what independent front ends find,
// and prints the share of the project's own imports that stay unresolved.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { analyze } from 'code-dna';
import { compareEdges, keys, without } from './oracles/shared/compare.js';
import { findProgram } from './oracles/shared/programs.js';
import { filesOf, percent, printTable, refuse } from './report.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    misses: { type: 'string', default: '10' },
    judge: { type: 'string', multiple: true },
    keep: { type: 'string' },
  },
});
if (positionals.length === 0) {
  refuse('Usage: npm run accuracy -- <repo>… [--misses <n>] [--judge <name>]… [--keep <folder>]');
}
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path);

/**
 * An oracle module exports `languages`, the ids that it judges, and `judge(root, files)`, which resolves to
 * `{ symbols?: [path, name][] }` and what `compareEdges` takes. It is given paths and categories, and none of our
 * findings. One that exports `needs`, a list of programs, is passed over where one of them is not on the path.
 */
const known = readdirSync(new URL('oracles', import.meta.url))
  .filter((name) => name.endsWith('.js'))
  .map((name) => basename(name, '.js'));
const unknown = values.judge?.find((name) => !known.includes(name));
if (unknown) refuse(`No judge is called ${unknown}. There are: ${known.join(', ')}.`);
const oracles = await Promise.all(
  (values.judge ?? known).map(async (name) => ({ name, ...(await import(`./oracles/${name}.js`)) })),
);

/** A compiler can take minutes, so `--keep` stores its verdict. Empty that folder when a repository changes. */
async function verdictOf(oracle, root, files) {
  const kept = values.keep && join(fromCaller(values.keep), `${basename(root)}.${oracle.name}.json`);
  if (kept && existsSync(kept)) return JSON.parse(readFileSync(kept, 'utf8'));
  const lacking = oracle.needs?.find((program) => !findProgram(program));
  if (lacking) return { skipped: `${lacking} is not on the path` };
  const verdict = await oracle.judge(
    root,
    files.map(({ path, language, category }) => ({ path, language, category })),
  );
  if (kept && !verdict.skipped) {
    mkdirSync(fromCaller(values.keep), { recursive: true });
    writeFileSync(kept, JSON.stringify(verdict));
  }
  return verdict;
}

function ourSymbols(files) {
  return files.flatMap(({ path, symbols, reexports = [] }) => [
    ...symbols
      .filter((symbol) => symbol.exported)
      .flatMap(({ name, exportedAs = [name] }) => exportedAs.map((each) => [path, each])),
    ...reexports.map((name) => [path, name]),
  ]);
}

function list(title, misses) {
  if (misses.length === 0) return;
  console.log(`${title} (${misses.length})`);
  for (const miss of misses.slice(0, Number(values.misses))) console.log(`  ${miss}`);
}

/** A row for each language, with an oracle or not. Each edge counts as one import that was resolved. */
function resolutionRows(repository, dna) {
  const languageOf = new Map(filesOf(dna).map(({ path, language }) => [path, language]));
  return dna.metadata.languages.map(({ id, files }) => {
    const edges = dna.dependencies.edges.filter(({ from }) => languageOf.get(from) === id).length;
    const unresolved = dna.diagnostics
      .filter(({ kind, path }) => kind === 'unresolved-import' && languageOf.get(path) === id)
      .map(({ path, message }) => `${path}: ${message}`);
    list(`${repository} (${id}): unresolved imports`, unresolved);
    return {
      Repository: repository,
      Language: id,
      Files: files,
      Edges: edges,
      Unresolved: unresolved.length,
      'Unresolved share': percent(unresolved.length / (edges + unresolved.length), 2),
    };
  });
}

const rows = [];
const resolution = [];
for (const root of positionals.map(fromCaller)) {
  const dna = await analyze(root, { layers: [1] });
  resolution.push(...resolutionRows(basename(root), dna));
  for (const oracle of oracles) {
    const files = filesOf(dna).filter((file) => oracle.languages.includes(file.language));
    if (files.length === 0) continue;

    const name = `${basename(root)} (${oracle.name})`;
    const truth = await verdictOf(oracle, root, files);
    if (truth.skipped) {
      console.log(`${name}: not judged, as ${truth.skipped}`);
      continue;
    }
    const paths = files.map(({ path }) => path);
    const edges = truth.edges && compareEdges(dna.dependencies.edges, truth, paths);
    const symbols = keys(truth.symbols ?? []);
    const lost = without(symbols, keys(ourSymbols(files)));
    list(`${name}: missed edges`, edges?.missed ?? []);
    list(`${name}: wrong edges`, edges?.wrong ?? []);
    list(`${name}: missed symbols`, lost);
    rows.push({
      Repository: name,
      Files: `${(truth.sources ?? truth.files ?? paths).length} of ${paths.length}`,
      Edges: edges?.required ?? '–',
      Precision: percent(edges?.precision, 2),
      Recall: percent(edges?.recall, 2),
      'Optional edges found': edges?.optional ? `${edges.optionalFound} of ${edges.optional}` : '–',
      Symbols: symbols.size,
      'Symbol recall': percent(1 - lost.length / symbols.size, 2),
    });
  }
}
if (rows.length > 0) printTable(rows);
printTable(resolution);
