// Reads lines, as `zig fmt` lays them out: what is `pub` at the top level. It judges no edges.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const DECLARATION = /^pub (?:(?:inline|extern|export|threadlocal) )*(?:fn|const|var) (\w+)/gm;

export const languages = ['zig'];

export function judge(root, files) {
  const symbols = files
    .filter(({ category }) => category === 'production')
    .flatMap(({ path }) =>
      Array.from(readFileSync(join(root, path), 'utf8').matchAll(DECLARATION), ([, name]) => [path, name]),
    );
  return { symbols };
}
