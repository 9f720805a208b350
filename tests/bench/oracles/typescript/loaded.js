// Files that a bundler or the runtime loads, where the compiler sees no import: globs, imports of a template, and
// scripts that are named by their path.
import { dirname, join } from 'node:path';
import picomatch from 'picomatch';
import ts from 'typescript';

const textOf = (node) => (node && ts.isStringLiteralLike(node) ? node.text : undefined);
const optionOf = (options, key) =>
  textOf(options?.properties?.find(({ name }) => name?.text === key)?.initializer);

/** The paths that fit a glob. Only the bundler's config tells where one starts that is not relative. */
function fitting(glob, folder, paths) {
  const [, lead, rest] = /^((?:\.\.?\/)*)(.*)$/s.exec(glob);
  if (!lead) return [];
  const start = join(folder, lead);
  const fits = picomatch(rest);
  return paths.filter((path) => path.startsWith(start) && fits(path.slice(start.length)));
}

function globbed([list, options], folder, paths) {
  const base = optionOf(options, 'base') ?? '.';
  if (!list || !base.startsWith('.')) return [];
  const globs = (list.elements ?? [list]).flatMap((item) => textOf(item) ?? []);
  const from = join(folder, base);
  const left = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  const isLeft = (path) =>
    left.some((glob) => (glob.startsWith('**') ? picomatch(glob)(path) : fitting(glob, from, [path])[0]));
  return globs.flatMap((glob) => fitting(glob, from, paths)).filter((path) => !isLeft(path));
}

/** `paths` are the repository's files, and `resolve` is the compiler's for this one. */
export function loadedBy(source, file, paths, resolve) {
  const folder = dirname(file);
  const found = [];
  const pending = [source];
  for (const node of pending) {
    ts.forEachChild(node, (child) => void pending.push(child));
    if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) continue;
    const callee = node.expression.getText();
    const [first, second] = node.arguments ?? [];
    const path = textOf(first);
    if (callee === 'import.meta.glob') found.push(...globbed(node.arguments, folder, paths));
    else if (/^(import|require)$/.test(callee) && first && ts.isTemplateExpression(first)) {
      const parts = [first.head, ...first.templateSpans.map(({ literal }) => literal)];
      found.push(...fitting(parts.map(({ text }) => text).join('*'), folder, paths));
    } else if (path && callee === 'require.resolve') found.push(resolve(path));
    else if (
      path &&
      (/Worker$/.test(callee) || (callee === 'URL' && second?.getText() === 'import.meta.url'))
    )
      found.push(resolve(/^[.@~]/.test(path) ? path : `./${path}`));
  }
  return found.filter(Boolean);
}
