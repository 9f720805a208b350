// What is in use though nothing in the project names it: entry points, public API, and what conventions load.
import type { Analysis } from '../../analyze.js';
import { ecosystemOf, ecosystemsFor, isLibrary } from '../../ecosystems/registry.js';
import { dependsOn, type Package } from '../../ecosystems/shared/survey.js';
import type { Exposure, Usage } from '../../ecosystems/shared/usage.js';
import { frameworksOf, LOADED_PATHS } from '../../frameworks/registry.js';
import { surveyProject } from '../../layers/patterns/survey.js';
import { memoize } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import { familyOf } from '../../model/families.js';
import { isWithin, relativeTo } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import { isTemplate } from '../../model/templates.js';
import { lastPart, wordSet } from '../../model/text.js';
import { sourceOf } from '../lookup.js';

export interface Roots {
  usageOf(file: SourceFile): Usage;
  exposureOf(file: SourceFile): Exposure;
  /** Whoever loads the file may take any of its names. */
  isOffered(file: SourceFile): boolean;
  /** It runs, or is built into the program, with no import. */
  isStarted(file: SourceFile): boolean;
  isCalled(file: SourceFile, symbol: SymbolFact): boolean;
}

/** Annotations that describe a declaration. Any other may hand it to a framework. */
const INERT =
  wordSet(`Override override Deprecated deprecated Obsolete SuppressWarnings Suppress Nullable NonNull NotNull
  FunctionalInterface Serializable JvmStatic JvmField JvmInline JvmOverloads Throws OptIn Composable Stable Immutable
  dataclass staticmethod classmethod property setter cached_property abstractmethod overload cache lru_cache contextmanager
  asynccontextmanager final derive inline allow must_use cfg doc serde repr available MainActor discardableResult
  State Binding Published Environment ViewBuilder Data Getter Setter Builder`);

export const isAnnotated = ({ decorators = [] }: SymbolFact): boolean =>
  decorators.some((name) => !INERT.has(lastPart(name)));

export const topLevelOf = ({ facts }: SourceFile): SymbolFact[] =>
  facts.symbols.filter(({ parent }) => !parent);

const EXTENSION = /\(this |^(<.*> )?on /;

/** An extension method is called without the name of the class, or in Dart the extension, that holds it. */
export const extensionsIn = (
  { facts }: SourceFile,
  { name, signature: head = '' }: SymbolFact,
): SymbolFact[] =>
  facts.symbols.filter(
    ({ parent, signature = '' }) => parent === name && (EXTENSION.test(signature) || EXTENSION.test(head)),
  );

/** Its methods belong to a type of another file, and are called through that. */
function extendsOthers({ facts: { symbols } }: SourceFile): boolean {
  const own = new Set(symbols.map(({ name }) => name));
  return symbols.some(({ parent }) => parent !== undefined && !own.has(lastPart(parent)));
}

/** Scala's compiler picks these by their type. */
const IMPLICIT = /^[^=({]*\b(given|implicit)\s/;
/** TypeScript applies these to the whole program, with no import. */
const AUGMENTATION = /^declare (global\b|module ["'])/m;

export function findRoots(analysis: Analysis): Roots {
  const { run, files } = analysis;
  const { architecture } = analysis.dna;
  const survey = surveyProject(run, files);
  const entries = new Set(architecture.entryPoints.map(({ path }) => path));
  const inUse = new Set([
    ...architecture.frameworks.map(({ name }) => name),
    ...architecture.workspaces.flatMap(({ frameworks }) => frameworks),
  ]);
  const usageIn = memoize((family: string) => ecosystemsFor(family).find(({ usage }) => usage)?.usage ?? {});
  const usageOf = ({ language }: SourceFile) => usageIn(familyOf(language));
  const conventionsIn = memoize((family: string) => [
    usageIn(family),
    ...frameworksOf(family).filter(({ name }) => inUse.has(name)),
  ]);
  const conventionsOf = ({ language }: SourceFile) => conventionsIn(familyOf(language));

  // What nobody can start is there to be imported.
  const isForOthers = memoize((own: Package | undefined) => {
    const kinds = architecture.entryPoints.flatMap(({ path, kind }) => {
      const file = survey.fileAt.get(path);
      return (file ? survey.packageOf(file) === own : isWithin(path, own?.directory ?? '')) ? kind : [];
    });
    if (kinds.includes('library')) return true;
    if (own && (own.published || isLibrary(own, survey))) return !kinds.includes('application');
    return architecture.entryPoints.every(({ kind }) => kind === 'library');
  });
  const exposureOf = memoize((file: SourceFile): Exposure => {
    const own = survey.packageOf(file);
    const decided = own && ecosystemOf(own).usage?.exposureOf?.(file, isForOthers(own), own, survey);
    return decided ?? (isForOthers(own) ? 'public' : 'private');
  });
  const isLoaded = (file: SourceFile) => {
    const own = survey.packageOf(file);
    const path = relativeTo(file.path, own?.directory ?? '');
    const byLibraries = LOADED_PATHS[familyOf(file.language)] ?? [];
    return (
      conventionsOf(file).some(({ loads }) => loads?.test(path)) ||
      byLibraries.some(([names, paths]) => own && paths.test(path) && dependsOn(own, ...names))
    );
  };
  const isOffered = memoize(
    (file: SourceFile) =>
      file.category !== 'production' ||
      // The shell that wraps an application for a platform is left out of the survey.
      !survey.fileAt.has(file.path) ||
      entries.has(file.path) ||
      isLoaded(file) ||
      (exposureOf(file) === 'public' &&
        (usageOf(file).importsByPath === true || topLevelOf(file).some(({ exported }) => exported))),
  );
  const linesOf = memoize(({ path }: SourceFile) => sourceOf(analysis, path).split('\n'));
  const isCalled = (file: SourceFile, symbol: SymbolFact) =>
    (file.language === 'scala' && IMPLICIT.test(linesOf(file)[symbol.loc.start - 1] ?? '')) ||
    [symbol, ...extensionsIn(file, symbol)].some(({ name }) =>
      conventionsOf(file).some(({ calls }) => calls?.test(name)),
    );

  function isStarted(file: SourceFile): boolean {
    const { facts, routes, role } = file;
    // A template is often chosen by a name that is computed.
    if (isTemplate(file) || isOffered(file) || facts.hasMain || facts.notParsed || role === 'migration')
      return true;
    const topLevel = topLevelOf(file);
    const offersNothing = file.language === 'typescript' && !topLevel.some(({ exported }) => exported);
    if (offersNothing && AUGMENTATION.test(sourceOf(analysis, file.path))) return true;
    if (usageOf(file).importsByPath) return Boolean(routes?.length) || file.path.endsWith('__init__.py');
    return (
      topLevel.length === 0 ||
      Boolean(routes?.length || facts.routes?.length || facts.controllers?.length || facts.hasInlineTests) ||
      topLevel.some((symbol) => isCalled(file, symbol)) ||
      facts.symbols.some(isAnnotated) ||
      extendsOthers(file)
    );
  }
  return { usageOf, exposureOf, isOffered, isStarted, isCalled };
}
