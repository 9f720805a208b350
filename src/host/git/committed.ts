import { runGit } from './run.js';

const LINE_FEED = 10;

/** Each of the files under `root` as it is in a commit; nothing for one that is not, or without git. */
export async function committedBytes(
  root: string,
  paths: readonly string[],
  commit = 'HEAD',
): Promise<(Buffer | undefined)[]> {
  if (paths.length === 0) return [];
  const input = paths.map((path) => `${commit}:./${path.replaceAll('\n', '?')}\n`).join('');
  const output = await runGit(root, ['cat-file', '--batch'], input).catch(() => Buffer.alloc(0));
  let at = 0;
  return paths.map(() => {
    const start = output.indexOf(LINE_FEED, at) + 1;
    const [, type, size] = /^\w+ (\w+) (\d+)\n$/.exec(output.toString('latin1', at, start)) ?? [];
    at = size === undefined ? start : start + Number(size) + 1;
    return type === 'blob' ? output.subarray(start, at - 1) : undefined;
  });
}
