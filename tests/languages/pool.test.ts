import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createPool } from '../../src/reading/pool/pool.js';
import { cli } from '../support/cli.js';
import { analyzeFiles, diagnostics, exported } from '../support/dna.js';
import { folder } from '../support/project.js';

const FILLER = `# ${'x'.repeat(70)}\n`.repeat(100);

test('a job for several workers gives each file its own facts, and reports progress', async () => {
  const files = Array.from({ length: 150 }, (_, n) => [`m${n}.py`, `${FILLER}def f${n}(): pass\n`]);
  const progress = [];
  const dna = await analyzeFiles(Object.fromEntries(files), { onProgress: (...step) => progress.push(step) });
  expect(files.map(([path]) => exported(dna, path))).toEqual(files.map((_, n) => [`f${n}`]));
  expect(progress).toEqual(files.map((_, n) => [n + 1, 150]));
});

test('a grammar that stalls on the calling thread costs one file', () => {
  const root = folder({ 'a.kt': 'fun first() {}', 'b.kt': '@A\n'.repeat(30_000), 'c.kt': 'fun last() {}' });
  const dna = JSON.parse(cli(['analyze', root, '-f', 'json']).stdout);
  expect([exported(dna, 'a.kt'), exported(dna, 'c.kt')]).toEqual([['first'], ['last']]);
  expect(diagnostics(dna, 'not-parsed')).toMatchObject([
    { path: 'b.kt', message: 'it takes too long to parse' },
  ]);
});

test.each([
  ['exits', 'process.exit(1)'],
  ['throws', "throw new Error('trap')"],
  ['hangs', 'for (;;);'],
])('a worker that %s costs one file', async (_, fault) => {
  const worker = `
    import { parentPort, workerData } from 'node:worker_threads';
    parentPort.on('message', (batch) => parentPort.postMessage(batch.map(({ path }) => {
      if (path === '70') ${fault};
      Atomics.add(new Int32Array(workerData), 0, 1);
      return path;
    })));`;
  const pool = createPool({
    workerFile: join(folder({ 'worker.mjs': worker }), 'worker.mjs'),
    hangMilliseconds: 1000,
  });
  const results = new Array(150);
  for (const n of results.keys()) {
    const done = (json) => (results[n] = json);
    pool.add({ path: `${n}`, text: FILLER, done, failed: () => done('lost') });
  }
  await pool.drain();
  pool.close();
  expect(results).toEqual(Array.from(results, (_, n) => (n === 70 ? 'lost' : `${n}`)));
});
