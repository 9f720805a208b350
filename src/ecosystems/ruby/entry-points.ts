import type { EntryPoint } from '../../model/dna.js';
import { baseOf, dirOf, joinPath } from '../../model/paths.js';
import { declaredEntry, type EntryPointFinder } from '../shared/entry-points.js';
import { withoutComments } from '../shared/manifest.js';
import type { Package, Survey } from '../shared/survey.js';

/** Bundler keeps a gem's commands in `exe/`. In `bin/` they lie among scripts for its developers, so they must be named. */
function executables(own: Package, { documents, tree }: Survey): EntryPoint[] {
  const spec = withoutComments(documents.text(own.path), '#');
  const listed = /\.executables?\s*(?:=|<<)(.*)/.exec(spec)?.[1]?.match(/[\w-]+/g) ?? [];
  const paths = [
    ...tree.paths.filter((path) => dirOf(path) === joinPath(own.directory, 'exe')),
    ...listed.map((name) => joinPath(own.directory, 'bin', name)).filter(tree.has),
  ];
  return paths.map((path) => ({
    path,
    kind: 'command',
    name: baseOf(path),
    evidence: `executables in ${own.path}`,
  }));
}

export const rubyEntryPoints: EntryPointFinder = (own, survey) => {
  const { name } = own;
  if (!name) return [];
  const stems = [name.replaceAll('-', '/'), name, name.replaceAll('-', '_')];
  return [
    ...declaredEntry(own, survey, 'library', name, ...stems.map((stem) => `lib/${stem}.rb`)),
    ...executables(own, survey),
  ];
};
