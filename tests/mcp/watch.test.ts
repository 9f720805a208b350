import { readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { functions } from '../diff/compare.js';
import { commit, git, repository, write } from '../support/project.js';
import { connect } from './client.js';

const FULL = 'codedna://full';
const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 25 });

async function subscribed(root) {
  const server = await connect(root, ['--watch']);
  await server.client.subscribeResource({ uri: FULL });
  return {
    ...server,
    async notifiesOf(change) {
      server.seen.updates.length = 0;
      change();
      await eventually(() => expect(server.seen.updates).toContain(FULL));
    },
  };
}

describe('watch mode', () => {
  it('notifies of an edit, a new folder, each commit and each switch of branch', async () => {
    const root = repository({ 'src/a.ts': functions('one') });
    const { notifiesOf, read } = await subscribed(root);
    await notifiesOf(() => write(root, { 'src/a.ts': functions('one', 'two') }));
    await notifiesOf(() => write(root, { 'src/deep/er/b.ts': functions('three') }));
    expect(await read('full')).toContain('three');
    // From here on no file of the working tree is touched.
    git(root, ['branch', 'first']);
    await notifiesOf(() => commit(root, {}, { date: '2025-03-01T00:00:00Z' }));
    git(root, ['branch', 'second']);
    await notifiesOf(() => commit(root, {}, { date: '2025-04-01T00:00:00Z' }));
    for (const branch of ['second', 'main', 'second'])
      await notifiesOf(() => git(root, ['switch', '-q', branch]));
  });

  it('follows a folder that is moved, or removed and made again', async () => {
    const root = repository({ 'src/in/a.ts': functions('one') });
    const { notifiesOf } = await subscribed(root);
    await notifiesOf(() => renameSync(join(root, 'src'), join(root, 'lib')));
    await notifiesOf(() => write(root, { 'lib/in/a.ts': functions('two') }));
    await notifiesOf(() => {
      rmSync(join(root, 'lib'), { recursive: true });
      write(root, { 'lib/in/a.ts': functions('three') });
    });
    await notifiesOf(() => write(root, { 'lib/in/a.ts': functions('four') }));
  });

  it('notifies only of what is subscribed to and has changed', async () => {
    const root = repository({ 'src/a.ts': functions('one') });
    const { client, notifiesOf, seen } = await subscribed(root);
    await client.subscribeResource({ uri: 'codedna://hotfiles' });
    await client.subscribeResource({ uri: 'codedna://skeleton' });
    await client.unsubscribeResource({ uri: 'codedna://skeleton' });
    await notifiesOf(() => write(root, { 'src/a.ts': functions('two') }));
    await client.ping();
    expect(seen.updates).toEqual([FULL]);
  });

  it('follows a change of the ignore rules', async () => {
    const root = repository({
      '.gitignore': 'later/\n',
      'a.ts': functions('one'),
      'later/b.ts': functions('two'),
    });
    const { notifiesOf } = await subscribed(root);
    await notifiesOf(() => write(root, { '.gitignore': '' }));
    await notifiesOf(() => write(root, { 'later/b.ts': functions('three') }));
  });

  it('warns of a broken config on stderr alone, and recovers', async () => {
    const root = repository({ 'a.ts': functions('one') });
    const { call, notifiesOf, seen } = await subscribed(root);
    write(root, { '.codedna.yaml': 'git:\n  max_commits: many\n' });
    await eventually(() => expect(seen.stderr).toMatch(/^warning: .*max_commits/));
    expect((await call('analyze')).isError).toBe(true);
    await notifiesOf(() => write(root, { '.codedna.yaml': null, 'a.ts': functions('two') }));
    expect(seen.faults).toEqual([]);
  });

  it.runIf(process.platform === 'linux')(
    'watches no file and no ignored folder, and exits when stdin closes',
    async () => {
      const root = repository({ '.gitignore': 'cache/\n', 'src/a.ts': functions('one') });
      write(root, { 'node_modules/pad/index.js': '', 'cache/deep/b.ts': '' });
      const { notifiesOf, pid, client } = await subscribed(root);
      await notifiesOf(() => write(root, { 'src/a.ts': functions('two') }));
      const info = `/proc/${pid}/fdinfo`;
      const watches = readdirSync(info)
        .map((name) => readFileSync(join(info, name), 'utf8'))
        .join('');
      const isWatched = (path) =>
        watches.includes(` ino:${statSync(join(root, path), { bigint: true }).ino.toString(16)} `);
      expect(
        ['src', 'src/a.ts', 'node_modules', 'node_modules/pad', 'cache', 'cache/deep', '.git/objects'].filter(
          isWatched,
        ),
      ).toEqual(['src']);

      // The client's own close() would go on to send a signal.
      const child = client.transport._process;
      child.stdin.end();
      await eventually(() => expect(child.exitCode).toBe(0));
    },
  );
});
