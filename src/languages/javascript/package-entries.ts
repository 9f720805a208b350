// The source file behind a package's name, one of its subpaths, or one of its `#imports`.
import {
  type PathConditions,
  type PathConditionsMap,
  resolveExports,
  resolveImports,
} from 'resolve-pkg-maps';
import { sourceOfOutput } from '../../ecosystems/npm/build-output.js';
import { findFile, findIndex, isDeclarationFile, type Preference } from '../../ecosystems/npm/find-file.js';
import { unique } from '../../model/collections.js';
import { stringAt, valueAt } from '../../model/loose.js';
import { joinPath } from '../../model/paths.js';
import type { Project } from '../language.js';
import type { Package } from './packages.js';

/** Tried in turn, since any one of them may be the only way to a source file. */
const CONDITIONS = [
  ['source', 'development', 'svelte', 'import'],
  ['node', 'import'],
  ['node', 'require'],
  ['browser', 'module', 'import'],
  ['types', 'import', 'require'],
];
const ENTRY_FIELDS = ['source', 'svelte', 'main', 'module', 'browser', 'types', 'typings'];

function targetsIn(resolve: (conditions: string[]) => string[], custom: readonly string[]): string[] {
  return unique(
    CONDITIONS.flatMap((conditions) => {
      try {
        return resolve([...custom, ...conditions]);
      } catch {
        // The map has nothing for this path under these conditions.
        return [];
      }
    }),
  );
}

/** TypeScript first: a script among such targets only wraps what the compiler writes. Declarations last. */
function bestSource(project: Project, owner: Package, targets: string[]): string | undefined {
  const found = targets.flatMap((target) => sourceOfOutput(owner.directory, target, project) ?? []);
  const code = found.filter((path) => !isDeclarationFile(path));
  return code.find((path) => /\.[cm]?tsx?$/.test(path)) ?? code[0] ?? found[0];
}

/** What a folder with a package.json stands for, by its entry fields. */
export function mainOf(project: Project, owner: Package): string | undefined {
  const targets = ENTRY_FIELDS.flatMap((field) => stringAt(owner.json, field) ?? []);
  return bestSource(project, owner, targets);
}

export function entryOf(
  project: Project,
  owner: Package,
  subpath: string,
  custom: readonly string[],
  preference: Preference,
): string | undefined {
  const map = valueAt(owner.json, 'exports') as PathConditions | undefined;
  const targets = map ? targetsIn((conditions) => resolveExports(map, subpath, conditions), custom) : [];
  const path = joinPath(owner.directory, subpath);
  const entry = bestSource(project, owner, targets) ?? (subpath === '' ? mainOf(project, owner) : path);
  return (
    (entry === undefined ? undefined : findFile(project.tree, entry, preference)) ??
    findIndex(project.tree, path, preference) ??
    sourceOfOutput(owner.directory, subpath || 'index', project)
  );
}

/** What a `#name` maps to: a file of the package, another specifier, or nothing that exists. */
export function privateImportOf(
  project: Project,
  owner: Package,
  specifier: string,
  custom: readonly string[],
): { path?: string; specifier?: string } | undefined {
  const map = valueAt(owner.json, 'imports') as PathConditionsMap | undefined;
  const targets = map ? targetsIn((conditions) => resolveImports(map, specifier, conditions), custom) : [];
  if (targets.length === 0) return undefined;
  const path = bestSource(
    project,
    owner,
    targets.filter((target) => target.startsWith('.')),
  );
  return { path, specifier: targets.find((target) => !/^[.#]/.test(target)) };
}
