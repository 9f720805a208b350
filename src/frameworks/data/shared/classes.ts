// The project's classes with what they inherit, across files. Their names and bases come from the language's
// symbols, so a subclass is found even in a file that shows no sign of the ORM.
import { groupBy, memoize, reachableFrom } from '../../../model/collections.js';
import type { Relation } from '../../../model/dna.js';
import { nearestTo } from '../../../model/entities.js';
import type { SymbolFact } from '../../../model/facts.js';
import type { SourceFile } from '../../../model/source-file.js';
import { lastPart } from '../../../model/text.js';
import type { Found, Sources } from '../../orm.js';
import { lastOfEach, type Model } from './model.js';

export interface Class<M = Model> {
  name: string;
  path: string;
  line: number;
  file: SourceFile;
  /** As written. */
  bases: string[];
  model?: M;
}

/** The class that a name means where `from` is declared. It is never `from` itself. */
export type Resolve<M> = (from: Class<M>, written: string) => Class<M> | undefined;

/** A class that is declared in a migration is a past state of a model. */
export const isInMigration = (path: string): boolean =>
  /(^|\/)(migrations?|db\/(migrate|data))\//i.test(path);

/** The names after a class's own, without its type parameters, constructor and interfaces. */
function basesIn({ signature = '' }: SymbolFact, language: string): string[] {
  let depth = 0;
  const outer = (language === 'python' ? signature.replace(/^(\[.*?\])?\(/, '') : signature).replace(
    /[<([]|[>)\]]|[^<>()[\]]+/g,
    (part) => {
      depth += '<(['.includes(part) ? 1 : '>)]'.includes(part) ? -1 : 0;
      return depth === 0 && !'>)]'.includes(part) ? part : '';
    },
  );
  return (outer.split(/\b(?:implements|where|permits)\b/)[0] ?? '')
    .replace(/^\s*(extends\b|:)/, '')
    .split(',')
    .map((base) => base.trim())
    .filter((base) => base !== '' && !base.includes('='));
}

export function declaredClasses<M extends { name: string }>(
  files: readonly SourceFile[],
  modelsOf: (file: SourceFile) => M[] | undefined,
): Class<M>[] {
  return files.flatMap((file) => {
    if (isInMigration(file.path)) return [];
    const models = new Map(modelsOf(file)?.map((model) => [model.name, model]));
    return file.facts.symbols
      .filter(({ kind }) => kind === 'class')
      .map((symbol) => ({
        name: symbol.name,
        path: file.path,
        line: symbol.loc.start,
        file,
        bases: basesIn(symbol, file.language),
        model: models.get(symbol.name),
      }));
  });
}

/** For a language in which every name from another file is imported. */
export function byImports<T extends { name: string; path: string }>(
  items: readonly T[],
  { ofLocal, ofExport }: Sources['origins'],
): (from: { path: string }, written: string) => T | undefined {
  const named = groupBy(items, ({ name }) => name);
  return (from, written) => {
    const [head = '', ...rest] = written.split('.');
    const name = lastPart(written);
    let origin = ofLocal(from.path, head);
    for (const part of rest) origin = origin && ofExport(origin.path, part);
    const module = !origin && rest.length > 1 && ofLocal(from.path, written.slice(0, -name.length - 1));
    if (module) origin = ofExport(module.path, name);
    const { path = rest.length === 0 ? from.path : '', symbol } = origin ?? {};
    return named.get(symbol?.name ?? name)?.find((each) => each.path === path && each !== from);
  };
}

/** For a language in which a name needs no import: the resolver has linked the file to the one that it means. */
export function byLinks<M>(classes: readonly Class<M>[]): Resolve<M> {
  const named = groupBy(classes, ({ name }) => name);
  return (from, written) => {
    const isSeen = ({ path }: Class<M>) =>
      path === from.path || from.file.links.some(({ to }) => to === path);
    return nearestTo(
      from.path,
      named.get(lastPart(written))?.filter((each) => each !== from && isSeen(each)) ?? [],
    );
  };
}

export interface Hierarchy<M> {
  resolve: Resolve<M>;
  /** Itself, then its ancestors and mixins, the nearest first. */
  lineageOf(each: Class<M>): Class<M>[];
  /** Its own bases that are not the project's. */
  foreignBasesOf(each: Class<M>): string[];
}

export function hierarchyOf<M>(resolve: Resolve<M>): Hierarchy<M> {
  const resolved = memoize((each: Class<M>) => each.bases.map((base) => resolve(each, base)));
  const parentsOf = (each: Class<M>) => resolved(each).filter((parent) => parent !== undefined);
  return {
    resolve,
    lineageOf: memoize((each: Class<M>) => [...reachableFrom(each, parentsOf)]),
    foreignBasesOf: (each) => each.bases.filter((_, index) => !resolved(each)[index]),
  };
}

interface Inheritance<M> {
  table: string | undefined;
  /** The entity that it extends, whose members stay there. */
  parent?: Class<M>;
  /** Whether an ancestor passes on its members. */
  lends?(ancestor: Class<M>): boolean;
  /** The other side of a relation, where that is not just what its name resolves to. */
  targetOf?(relation: Relation, declarer: Class<M>): { name: string; path?: string } | undefined;
}

/** A class with the members of its abstract bases and mixins. */
export function entityOf<M extends Model>(
  own: Class<M>,
  { lineageOf, resolve }: Hierarchy<M>,
  { table, parent, lends = () => true, targetOf }: Inheritance<M>,
): Found {
  const above = parent ? lineageOf(parent) : [];
  const declarers = lineageOf(own)
    .filter((each) => each === own || (!above.includes(each) && lends(each)))
    .reverse();
  const relations = declarers.flatMap((declarer) =>
    (declarer.model?.relations ?? []).map((relation) => {
      const target =
        targetOf?.(relation, declarer) ??
        (relation.target === declarer.name ? declarer : resolve(declarer, relation.target));
      return { ...relation, target: target?.name ?? lastPart(relation.target), targetPath: target?.path };
    }),
  );
  return {
    name: own.name,
    path: own.path,
    line: own.line,
    table,
    extends: parent?.name,
    fields: lastOfEach(declarers.flatMap(({ model }) => model?.fields ?? [])),
    relations: lastOfEach(relations),
  };
}
