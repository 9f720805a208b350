// Asks the TypeScript compiler: its parser for imports, its binder for exports, its resolver for what they mean.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { loadedBy } from './typescript/loaded.js';
import { createResolver } from './typescript/resolve.js';
import { bind, exportsOf, parse, specifiersOf } from './typescript/syntax.js';

export const languages = ['typescript', 'javascript', 'vue', 'svelte'];

export function judge(root, files) {
  const resolverFor = createResolver(root);
  const edges = [];
  const optional = [];
  const symbols = [];
  const all = files.map(({ path }) => join(root, path));
  const sources = new Map(files.map(({ path }) => [path, parse(join(root, path))]));
  bind([...sources.values()]);
  for (const [path, source] of sources) {
    const file = join(root, path);
    const targets = [
      ...specifiersOf(source).map(resolverFor(file)),
      ...source.referencedFiles.map(({ fileName }) => ts.resolveTripleslashReference(fileName, file)),
    ];
    for (const target of targets) if (target) edges.push([path, relative(root, target)]);
    for (const target of loadedBy(source, file, all, resolverFor(file)))
      optional.push([path, relative(root, target)]);
    for (const name of exportsOf(source)) symbols.push([path, name]);
  }
  return { edges, optional, symbols };
}
