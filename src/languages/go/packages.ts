// Follows a chain of names, such as `store.Open.Users.Find`, through the project's packages and types.
import { append, memoize } from '../../model/collections.js';
import { qualifiedName } from '../../model/module-tree.js';
import { dirOf } from '../../model/paths.js';
import type { ParsedFile } from '../../model/source-file.js';
import { theOnly } from '../shared/name-index.js';
import { canBuildTogether, isConditional } from './builds.js';
import type { Place } from './modules.js';

export interface Package {
  name: string;
  files: ParsedFile[];
}

/** A declaration that a chain passes through; `name` is `Type.Method` for a member. */
export interface Step {
  file: ParsedFile;
  name: string;
  /** The other files that declare it, each for builds of its own. */
  variants?: ParsedFile[];
}

/** Embedding and variables that are made from one another can form loops. */
const DEEPEST = 6;

export const isTest = (file: ParsedFile): boolean => file.path.endsWith('_test.go');

export interface Packages {
  packageOf(file: ParsedFile): Package;
  /** The package that an import of this folder gives. */
  packageAt(folder: string | undefined): Package | undefined;
  /** The declarations along a chain that is written in `file`, and whether it could be followed to its end. */
  follow(file: ParsedFile, chain: string): { steps: Step[]; complete: boolean };
}

export function indexPackages(
  files: ParsedFile[],
  locate: (from: string, specifier: string) => Place,
): Packages {
  const byFolder = new Map<string, Map<string, Package>>();
  const packageOf = memoize(({ path, facts: { namespace: name = '' } }: ParsedFile): Package => {
    const packages = byFolder.get(dirOf(path)) ?? new Map<string, Package>();
    const own = packages.get(name) ?? { name, files: [] };
    byFolder.set(dirOf(path), packages.set(name, own));
    return own;
  });
  for (const file of files) packageOf(file).files.push(file);

  const packageAt = memoize((folder: string | undefined) =>
    [...(folder === undefined ? [] : (byFolder.get(folder)?.values() ?? []))].find(
      ({ name, files: own }) =>
        name !== 'main' && own.some((file) => !isTest(file) && file.facts.constraint !== 'ignore'),
    ),
  );

  const typesIn = memoize((file: ParsedFile) => {
    const types = new Map<string, string[]>();
    for (const [name, type] of file.facts.types ?? []) append(types, name, type);
    return types;
  });

  const namesIn = memoize((scope: Package) => {
    const names = new Map<string, ParsedFile[]>();
    for (const file of scope.files) {
      for (const name of new Set([...file.facts.symbols.map(qualifiedName), ...typesIn(file).keys()]))
        append(names, name, file);
    }
    return names;
  });

  /** By qualifier; `.` holds the packages whose names need none. */
  const importsOf = memoize((file: ParsedFile) => {
    const imported = new Map<string, Package[]>();
    for (const { specifier, names } of file.facts.imports) {
      const target = packageAt(locate(file.path, specifier).folder);
      if (target) append(imported, names[0]?.as ?? target.name, target);
    }
    return imported;
  });

  function declaration(scope: Package, name: string, user: ParsedFile): Step | undefined {
    const all = namesIn(scope).get(name);
    if (!all) return undefined;
    const seesTests = isTest(user) && dirOf(user.path) === dirOf(scope.files[0]?.path ?? '');
    const visible = seesTests ? all : all.filter((file) => !isTest(file));
    if (visible.includes(user)) return { file: user, name };
    const [file, ...variants] =
      visible.length > 1
        ? visible.filter((each) => isConditional(each) && canBuildTogether(user, each))
        : visible;
    return file && { file, name, variants };
  }

  /** The type of the value that a declaration gives; a type gives itself. */
  function typeOf(step: Step, depth: number): Step | undefined {
    const [chain] = typesIn(step.file).get(step.name) ?? [];
    if (chain === undefined) return step.name.includes('.') ? undefined : step;
    const { steps, complete } = follow(step.file, chain, depth + 1);
    const last = steps.at(-1);
    return complete && last ? typeOf(last, depth + 1) : undefined;
  }

  /** Thousands of chains pass through the same few fields. */
  const typeAt = memoize((file: ParsedFile) => memoize((name: string) => typeOf({ file, name }, 0)));

  const embeddedIn = memoize((file: ParsedFile) =>
    memoize((type: string) =>
      (typesIn(file).get(`${type}.`) ?? []).flatMap((chain) => follow(file, chain, DEEPEST).steps[0] ?? []),
    ),
  );

  function member(type: Step, name: string, user: ParsedFile, depth: number): Step | undefined {
    const own = declaration(packageOf(type.file), `${type.name}.${name}`, user);
    if (own || depth >= DEEPEST) return own;
    const embedded = embeddedIn(type.file)(type.name);
    return theOnly(embedded.flatMap((each) => member(each, name, user, depth + 1) ?? []));
  }

  function follow(file: ParsedFile, chain: string, depth = 0): { steps: Step[]; complete: boolean } {
    const names = chain.split('.');
    const imported = names.length > 1 ? importsOf(file).get(names[0] ?? '') : undefined;
    const [head = '', ...members] = imported ? names.slice(1) : names;
    const steps: Step[] = [];
    let step: Step | undefined;
    if (depth <= DEEPEST) {
      for (const scope of imported ?? [packageOf(file), ...(importsOf(file).get('.') ?? [])])
        step ??= declaration(scope, head, file);
    }
    for (const name of members) {
      if (!step) break;
      steps.push(step);
      const type = depth === 0 ? typeAt(step.file)(step.name) : typeOf(step, depth);
      step = type && member(type, name, file, depth);
    }
    if (step) steps.push(step);
    return { steps, complete: step !== undefined };
  }

  return { packageOf, packageAt, follow };
}
