import { spawnSync } from 'node:child_process';
import { existsSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { describe, expect, it } from 'vitest';
import { functions } from '../diff/compare.js';
import { BIN, cli } from '../support/cli.js';
import { commit, folder, repository, write } from '../support/project.js';
import { connect } from './client.js';

const PROJECT = {
  'package.json': { name: 'shop', scripts: { test: 'vitest' } },
  'src/api/orders.ts': `import { charge } from '../pay/charge';\n${functions('placeOrder')}charge('');`,
  'src/pay/charge.ts': functions('charge', 'refund'),
  'tools/report.py': 'def summarise():\n    pass\n',
};

describe('resources', () => {
  it('serves the six, each with its sections', async () => {
    const root = repository(PROJECT);
    for (const n of [1, 2, 3])
      commit(root, { 'src/pay/charge.ts': `${PROJECT['src/pay/charge.ts']}// ${n}\n` });
    const { client, read } = await connect(root);
    const sections = {
      skeleton: ['Architecture', 'Module Map'],
      dependencies: ['Dependencies'],
      conventions: ['Conventions'],
      risks: ['Hot Files', 'Risk Surface'],
      hotfiles: ['Hot Files'],
    };
    const uris = (await client.listResources()).resources.map(({ uri }) => uri);
    expect(uris).toEqual(['full', ...Object.keys(sections)].map((name) => `codedna://${name}`));
    expect(await read('full')).toBe(cli(['analyze', root]).stdout);
    for (const [name, headings] of Object.entries(sections)) {
      expect((await read(name)).match(/(?<=^## ).*/gm).sort()).toEqual(headings);
    }
    await expect(read('other')).rejects.toThrow(/not found/);
  });

  it('says so when a section is empty', async () => {
    expect(await (await connect(folder())).read('hotfiles')).toContain('nothing to say');
  });
});

describe('the analyze tool', () => {
  it('takes the options of the command', async () => {
    const root = folder(PROJECT);
    const { call } = await connect(root);
    const flags = ['--scope', 'src', '--token-budget', '500', '--focus', 'refund'];
    expect((await call('analyze', { scope: 'src', tokenBudget: 500, focus: ['refund'] })).text).toBe(
      cli(['analyze', root, ...flags]).stdout,
    );
    const { text } = await call('analyze', { path: 'tools', languages: ['py'], layers: [1], format: 'json' });
    expect(JSON.parse(text)).toMatchObject({
      metadata: { totalFiles: 1 },
      settings: { layers: [1], languages: ['python'] },
    });
  });

  it('draws the diagrams that the command does', async () => {
    const root = repository(PROJECT);
    const { call } = await connect(root);
    for (const format of ['mermaid', 'c4'])
      expect((await call('analyze', { format })).text).toBe(cli(['analyze', root, '-f', format]).stdout);
  });

  it('analyses nothing until asked, then once for calls made together', async () => {
    const cache = join(folder(), 'cache');
    const { client, call } = await connect(folder(PROJECT), [], { CODE_DNA_CACHE_DIR: cache });
    await client.listTools();
    expect(existsSync(cache)).toBe(false);
    const answers = await Promise.all([1, 2, 3, 4].map(() => call('analyze', { format: 'json' })));
    expect(new Set(answers.map(({ text }) => JSON.parse(text).metadata.generatedAt)).size).toBe(1);
    expect(existsSync(cache)).toBe(true);
  });

  it.each([[[]], [['--watch']]])('is never stale, with flags %j', async (flags) => {
    const root = repository(PROJECT);
    const file = join(root, 'src/pay/charge.ts');
    const { call, read } = await connect(root, flags);
    for (const name of ['aaaaaa', 'bbbbbb', 'cccccc']) {
      // The edit keeps size and time, and comes while an earlier call may be running.
      const earlier = read('full');
      await new Promise((resolve) => setTimeout(resolve, 25));
      const { atime, mtime } = statSync(file);
      write(root, { 'src/pay/charge.ts': functions('charge', name) });
      utimesSync(file, atime, mtime);
      expect((await call('analyze')).text).toContain(name);
      await earlier;
    }
  });
});

describe('the diff tool', () => {
  it('compares snapshots, files, revisions and Markdown', async () => {
    const root = repository(PROJECT);
    const { call } = await connect(root);
    const take = async (format) => (await call('analyze', { format })).text;
    const [yaml, markdown] = [await take('yaml'), await take('md')];
    write(root, { 'old.yaml': yaml, 'src/pay/charge.ts': functions('charge', 'capture') });
    const json = JSON.stringify(JSON.parse(await take('json')));
    for (const sides of [{ before: yaml, after: json }, { before: 'old.yaml' }, { before: 'HEAD' }]) {
      expect((await call('diff', sides)).text).toContain('- `refund` from `src/pay/charge.ts`');
    }
    const { text } = await call('diff', { before: markdown, after: await take('md') });
    expect(text).toContain('partial');
    expect(text).toMatch(/### Module Map\n\n```diff\n- .*refund.*\n\+ .*capture/);
    expect((await call('diff', { before: markdown, after: markdown })).text).toMatch(
      /^No changes.*partial.*\n$/,
    );
    expect(await call('diff', { before: markdown, after: yaml })).toMatchObject({ isError: true });
  });

  it('takes snapshots past the default message size of the SDK', async () => {
    const { call } = await connect(folder(PROJECT));
    const snapshot = (await call('analyze', { format: 'json' })).text + ' '.repeat(6_000_000);
    expect((await call('diff', { before: snapshot, after: snapshot })).text).toBe('No structural changes.\n');
  });
});

describe('the server', () => {
  it('answers a bad argument with a tool error, and lives on', async () => {
    const outside = folder({ 'secret.ts': functions('secret') });
    const root = folder(PROJECT);
    symlinkSync(outside, join(root, 'link'), 'junction');
    const { call, seen } = await connect(root);
    for (const [tool, input, cause] of [
      ['analyze', { path: '..' }, /outside/],
      ['analyze', { path: outside }, /outside/],
      ['analyze', { path: 'link' }, /outside/],
      ['analyze', { scope: 'link' }, /outside/],
      ['diff', { before: join(outside, 'secret.ts') }, /outside/],
      ['diff', { before: 'link' }, /outside/],
      ['analyze', { path: 'gone' }, /does not exist/],
      ['analyze', { tokenBudget: 10 }, /at least 500/],
      ['analyze', { layers: [9] }, /Unknown layer/],
      ['analyze', { layers: 'all' }, /layers/],
      ['analyze', { budget: 600 }, /budget/],
      ['diff', {}, /before/],
      ['diff', { before: '', after: '' }, /empty/],
      ['diff', { before: 'a: 1\nb: 2' }, /not a code-dna snapshot/],
    ] as const) {
      expect(await call(tool, input)).toEqual({ isError: true, text: expect.stringMatching(cause) });
    }
    expect((await call('analyze')).text).toContain('placeOrder');
    expect(seen.faults).toEqual([]);
  });

  it('costs under 1,500 tokens to list', async () => {
    const { client } = await connect(folder());
    const { tools } = await client.listTools();
    expect(tools[0].inputSchema.properties.scope.description).toBeTruthy();
    expect(countTokens(JSON.stringify(tools) + client.getInstructions())).toBeLessThan(1500);
  });

  it('answers what was asked before stdin closed, skips a line that is no message, and exits', () => {
    const clientInfo = { name: 'test', version: '1' };
    const [initialize, ...rest] = [
      {
        id: 1,
        method: 'initialize',
        params: { protocolVersion: '2025-06-18', capabilities: {}, clientInfo },
      },
      { method: 'notifications/initialized' },
      { id: 2, method: 'tools/call', params: { name: 'analyze', arguments: {} } },
    ].map((message) => JSON.stringify({ jsonrpc: '2.0', ...message }));
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, 'mcp', '--watch'], {
      cwd: folder(PROJECT),
      input: `${[initialize, 'hello', ...rest].join('\n')}\n`,
      encoding: 'utf8',
      timeout: 20_000,
    });
    expect(status).toBe(0);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).id),
    ).toEqual([1, 2]);
    expect(stderr).toMatch(/^warning: /);
  });

  it('exits 2 on a folder that does not exist', () => {
    expect(cli(['mcp', '--path', join(folder(), 'gone')])).toMatchObject({ status: 2, stdout: '' });
  });
});
