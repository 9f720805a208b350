// Finds the uses of a top-level symbol by following what each file imports.
import type { Analysis } from '../../analyze.js';
import { frameworksOf } from '../../frameworks/registry.js';
import { camelize } from '../../languages/shared/inflect.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import type { Origins } from '../../layers/skeleton/origins.js';
import type { SymbolFact } from '../../model/facts.js';
import { familyOf } from '../../model/families.js';
import type { Definition } from '../../model/lookup.js';
import type { Link, SourceFile } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import { sourceOf } from '../lookup.js';
import { importAround, isLabel, qualifierOf } from './occurrences.js';
import type { Finding, OpenFile, Search } from './reader.js';
import { type Binder, binderAt, isItself, localFor } from './scopes.js';
import { importsNamesake, namesOfTarget } from './target-names.js';

const OWN_EXPORTS = /^(module\.)?exports$/;
const LOADED_MODULE = /^\(?(await )?(require|@?import) ?(\([^)]*\)|"[^"]*"|'[^']*')\)?$/;
const OWN_CRATE = /^(crate|super|self)$/;
const wordsOf = (text = '') => text.split(/[^\w$]+/);
const quotes = (node: SyntaxNode, { specifier }: Link) =>
  specifier !== undefined && [...`'"\``].some((quote) => node.text.includes(quote + specifier + quote));

/** Ruby's modules are declarations around a symbol, or else follow from its folders. */
function modulesAround({ path, facts }: SourceFile, { loc: own }: SymbolFact): string[] {
  return [
    ...facts.symbols.filter(({ loc }) => loc.start < own.start && own.end <= loc.end).map(({ name }) => name),
    ...path.split('/').map(camelize),
  ];
}

/** The files that an expression such as `ns`, `pkg.module` or `require('./x')` stands for. */
function modulesFor(origins: Origins, file: SourceFile, text: string): string[] {
  const bound = file.links.flatMap(({ to, names }) =>
    names.flatMap(({ name, as }) => {
      if ((as ?? name) !== text) return [];
      const origin = name === '*' ? undefined : origins.ofExport(to, name);
      return origin?.symbol && name !== 'default' ? [] : [origin?.path ?? to];
    }),
  );
  const [, left, last = ''] = /^([\w$.]+)\.([\w$]+)$/.exec(text) ?? [];
  if (bound.length > 0 || !left) return bound;
  return modulesFor(origins, file, left).flatMap((path) => {
    const origin = origins.ofExport(path, last);
    return origin && !origin.symbol ? [origin.path] : [];
  });
}

/** JavaScript and Python reach a module only through a binding, so any other qualifier is an object. */
const isPackageName = (qualifier: SyntaxNode) =>
  !/^(member_expression|attribute|dot_index_expression)$/.test(qualifier.parent?.type ?? '');

const isImported = (file: SourceFile, { declaration }: Binder) =>
  declaration.type === 'variable_declarator' &&
  /^\(?(await )?(require|import)\(/.test(declaration.field('value')?.text ?? '') &&
  file.links.some((link) => quotes(declaration, link));

export function topLevelSearch(analysis: Analysis, definition: Definition): Search {
  const { origins } = analysis;
  const { file: home, parts } = definition;
  const [{ namespace = home.facts.namespace, receiver, decorators = [] }] = parts;
  const isInjected = frameworksOf(familyOf(home.language)).some(({ injectingDecorators = [] }) =>
    decorators.some((each) => injectingDecorators.includes(lastPart(each))),
  );
  const { offeredBy, carried, isInScope, namesIn } = namesOfTarget(analysis, definition);
  const enclosing = home.language === 'ruby' ? modulesAround(home, parts[0]) : [];

  const firstType = /^\(\w+: (?:\*(?:const )?)?(@This\(\)|\w+)/.exec(parts[0].signature ?? '')?.[1];
  const isMethodOfFile =
    home.language === 'zig' &&
    firstType !== undefined &&
    (firstType === '@This()' || sourceOf(analysis, home.path).includes(`const ${firstType} = @This()`));
  /** C# writes `[Audit]` for the class `AuditAttribute`. */
  const asAttribute = home.language === 'csharp' ? /^(.+)Attribute$/.exec(parts[0].name)?.[1] : undefined;
  const attributesIn = ({ file, identifiers }: OpenFile): Finding[] =>
    (asAttribute && namesIn(file).length > 0 ? identifiers(asAttribute) : [])
      .filter((node) => node.closest('attribute')?.field('name')?.end === node.end)
      .map((node) => ({ node, kind: 'use' }));

  function isShadowed({ file, binders }: OpenFile, node: SyntaxNode, name: string): boolean {
    const local = localFor(node, binders(name));
    return local !== undefined && !isImported(file, local) && !isItself(definition, file, local);
  }

  /** Where a link comes from a name and not from an import of it, the qualifier must name the package. */
  function namesPackage(file: SourceFile, qualifier: SyntaxNode, name: string): boolean {
    const word = wordsOf(qualifier.text).at(-1) ?? '';
    const links = file.links.filter((link) => carried(link).includes(name));
    if (links.length === 0 && file !== home) return false;
    const aliased = file.facts.imports.filter(({ names }) => names.some(({ as }) => as === word));
    const isLinked = ({ specifier }: { specifier: string }) =>
      links.some((link) => link.specifier === specifier);
    if (file.language === 'go' && aliased.length > 0) return aliased.some(isLinked);
    const known = [
      namespace,
      ...enclosing,
      ...links.flatMap((link) => [link.specifier, link.to.replaceAll('-', '_')]),
    ];
    // C++ namespaces are not recorded, so any that is no type of the project, nor the standard one, may be its own.
    if (file.language === 'cpp' && qualifier.next?.text === '::')
      return word !== 'std' && !origins.ofLocal(file.path, word)?.symbol;
    return (
      (qualifier.next?.text === '::' && OWN_CRATE.test(word)) ||
      (isPackageName(qualifier) && known.some((text) => wordsOf(text).includes(word))) ||
      aliased.some(isLinked)
    );
  }

  function isQualifiedUse(open: OpenFile, qualifier: SyntaxNode, name: string): boolean {
    const { file } = open;
    const isOffered = (path: string) => offeredBy(path).includes(name);
    if (file.language === 'lua' && qualifier.text === namespace && file === home) return true;
    if (OWN_EXPORTS.test(qualifier.text)) return file === home && isOffered(home.path);
    if (LOADED_MODULE.test(qualifier.text)) {
      return file.links.some((link) => quotes(qualifier, link) && isOffered(link.to));
    }
    if (!/^[\w$.:\\]+$/.test(qualifier.text) || isShadowed(open, qualifier, qualifier.text)) return false;
    return modulesFor(origins, file, qualifier.text).some(isOffered) || namesPackage(file, qualifier, name);
  }

  /** A variable that takes one of several modules, or in Zig a value of the struct that the whole file is. */
  function mayHoldIt({ file, binders }: OpenFile, qualifier: SyntaxNode): boolean {
    const isChoice = (link: Link) =>
      link.to === home.path &&
      link.names.length === 0 &&
      binders(qualifier.text).some(
        ({ declaration }) =>
          quotes(declaration.closest('variable_declaration') ?? declaration, link) ||
          quotes(declaration, link),
      );
    return (
      (parts[0].exported && file.links.some(isChoice)) ||
      (isMethodOfFile &&
        modulesFor(origins, file, qualifier.text).length === 0 &&
        !/^std\./.test(qualifier.text))
    );
  }

  function isImportOfIt(file: SourceFile, statement: SyntaxNode, name: string): boolean {
    if (file === home && /^use (crate|super|self)::/.test(statement.text)) return true;
    const here = file.facts.imports.filter(({ line }) => statement.line <= line && line <= statement.endLine);
    return file.links.some(
      (link) =>
        carried(link).includes(name) &&
        (link.specifier === undefined || here.some(({ specifier }) => specifier === link.specifier)),
    );
  }

  function kindOf(open: OpenFile, node: SyntaxNode, inScope: boolean): Finding['kind'] | false {
    const { file } = open;
    const statement = importAround(node);
    if (statement)
      return !importsNamesake(file, node.text) && isImportOfIt(file, statement, node.text) && 'import';
    const qualifier = qualifierOf(node);
    if (qualifier && isQualifiedUse(open, qualifier, node.text)) return 'use';
    if (qualifier && mayHoldIt(open, qualifier)) return 'possible';
    // An extension function follows a dot like a method, which may be what is meant.
    if (qualifier) return receiver !== undefined && inScope && 'possible';
    const local = isInjected && inScope ? localFor(node, open.binders(node.text)) : undefined;
    if (local?.declaration.type.includes('parameter')) return !isLabel(node) && 'use';
    const binder = binderAt(node);
    const isWrite =
      binder?.declaration.type === 'assignment' && !binder.scope && !node.closest('class_definition');
    if (binder && !isWrite) return inScope && isImported(file, binder) && 'import';
    return inScope && !isLabel(node) && !isShadowed(open, node, node.text) && 'use';
  }

  return {
    namesIn: (file) => namesIn(file).flatMap((name) => (asAttribute ? [name, asAttribute] : name)),
    findIn: (open) => [
      ...attributesIn(open),
      ...namesIn(open.file).flatMap((name) => {
        const inScope = isInScope(open.file, name);
        return open.identifiers(name).flatMap((node) => {
          const kind = kindOf(open, node, inScope);
          return kind ? [{ node, kind }] : [];
        });
      }),
    ],
  };
}
