// Which frameworks one package is built on. Naming one in a manifest is not enough: a library lists what its
// samples and tests use, and what it can merely be plugged into.
import { isLibrary } from '../../../ecosystems/registry.js';
import { fileIn, type Package, type Survey } from '../../../ecosystems/shared/survey.js';
import type { Framework } from '../../../frameworks/framework.js';
import { FRAMEWORKS } from '../../../frameworks/registry.js';
import { append, lazy } from '../../../model/collections.js';
import type { FrameworkInfo } from '../../../model/dna.js';
import type { Family } from '../../../model/families.js';
import type { Dependency } from '../../../model/manifest.js';
import type { SourceFile } from '../../../model/source-file.js';

/** A package, or the files of one language family that no manifest covers. */
export interface Unit {
  owner?: Package;
  families: Family[];
  files: readonly SourceFile[];
  production: readonly SourceFile[];
}

/** Where the manifest leaves doubt, this share of the code must import a framework: one adapter is not enough. */
const PERVASIVE = 0.25;
/** A library that imports a framework in fewer of its files than this only offers something for it. */
const NOTICEABLE = 0.04;

export interface Detection {
  framework: Framework;
  info: FrameworkInfo;
  /** Production files that import it. */
  importers: number;
}

/** Third-party names, and what a file uses without any such import: its component format, or Apple's frameworks. */
function importsOf({ language, facts, external }: SourceFile): string[] {
  if (language === 'swift') return facts.imports.map(({ specifier }) => specifier);
  return language === 'vue' || language === 'svelte' ? [...external, language] : external;
}

function matcher(patterns: string[]): (name: string) => boolean {
  return (name) =>
    patterns.some((pattern) =>
      pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern,
    );
}

function importersByName(files: readonly SourceFile[]): Map<string, SourceFile[]> {
  const importers = new Map<string, SourceFile[]>();
  for (const file of files) for (const name of importsOf(file)) append(importers, name, file);
  return importers;
}

/** `ownNames` are the repository's own packages: the home of a framework is not a user of it. */
export function detectFrameworks(unit: Unit, ownNames: ReadonlySet<string>, survey: Survey): Detection[] {
  const { owner } = unit;
  const importers = [...importersByName(unit.files)];
  const isShared = lazy(() => owner !== undefined && isLibrary(owner, survey));
  const declared: Dependency[] = [
    ...(owner?.dependencies ?? []),
    ...(owner?.plugins ?? []).map((name) => ({ name, scope: 'runtime' as const })),
  ];

  function detect(framework: Framework): Detection | undefined {
    const isPackage = matcher(framework.packages);
    if (framework.packages.some((name) => ownNames.has(name))) return undefined;
    const isImport = framework.imports ? matcher(framework.imports) : isPackage;
    const users = [...new Set(importers.flatMap(([name, files]) => (isImport(name) ? files : [])))];
    const uses = users.filter((file) => file.category === 'production');
    const listed = declared.filter(({ name }) => isPackage(name));
    const required = listed.find(({ scope }) => scope === 'runtime');
    const marker = fileIn(survey, owner?.directory ?? '', ...(framework.markers ?? []));

    const share = uses.length / Math.max(1, unit.production.length);
    const isOnlyInSamples = uses.length === 0 && users.some((file) => file.category !== 'tooling');
    const needsProof = framework.incidental || (uses.length > 0 && isShared());
    const isUsed = needsProof ? share >= NOTICEABLE : !isOnlyInSamples;
    const isBuiltOn =
      share >= PERVASIVE ||
      (required && isUsed && (framework.kind !== 'support' || !isShared())) ||
      (marker && (required || framework.packages.length === 0 || !isShared())) ||
      (declared.length === 0 && uses.length > 0 && framework.kind === 'application');
    if (!isBuiltOn) return undefined;

    const dependency = required ?? listed[0];
    const version = dependency?.version ?? listed.find((each) => each.version)?.version;
    const markers = [
      dependency?.name,
      dependency && (dependency.source ?? owner?.path),
      marker,
      uses[0]?.path,
    ];
    const info = {
      name: framework.name,
      ...(version && { version }),
      markers: markers.filter((each) => each !== undefined),
    };
    return { framework, info, importers: uses.length };
  }

  const found = FRAMEWORKS.filter(({ family }) => unit.families.includes(family)).flatMap(
    (framework) => detect(framework) ?? [],
  );
  return found.filter(({ info }) => !found.some(({ framework }) => framework.implies?.includes(info.name)));
}
