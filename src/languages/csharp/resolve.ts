import { lazy, unique } from '../../model/collections.js';
import type { SymbolFact } from '../../model/facts.js';
import { ancestorsOf, baseOf } from '../../model/paths.js';
import type { CreateResolver, Project } from '../language.js';
import { inItsNamespace, usingsAbove } from '../razor/placement.js';
import { outward } from '../shared/namespaces/dialect.js';
import { declaresMember } from '../shared/namespaces/lookup.js';
import { createNamespaceResolver } from '../shared/namespaces/resolver.js';
import { namespaceOf } from '../shared/qualified-names.js';
import { projectsOf } from './projects.js';
import { withArity } from './uses.js';

/** These come with the SDK and need no package reference. */
const SHARED_FRAMEWORK = /^Microsoft\.(AspNetCore|Extensions)$/;

function namesOf({ name, parent, receiver, signature = '' }: SymbolFact): string[] {
  if (parent) return receiver ? [`.${name}`] : [];
  const arity = /^<([^>]*)>/.exec(signature)?.[1]?.split(',').length ?? 0;
  // Uses of attributes always carry the suffix, which the class itself may lack.
  const lacksSuffix = !name.endsWith('Attribute') && /: [\w.]*Attribute\b/.test(signature);
  return [name, ...(lacksSuffix ? [`${name}Attribute`] : [])].map((each) => withArity(each, arity));
}

/** Whether a name lies in a namespace that Razor pages, resources or protobuf files are compiled into. */
function findGenerated({ tree, documents }: Project): (specifier: string) => boolean {
  const folders = new Set(
    tree.paths
      .filter((path) => /\.(razor|cshtml|resx)$/.test(path))
      .flatMap(ancestorsOf)
      .map(baseOf),
  );
  const protos = tree.paths
    .filter((path) => path.endsWith('.proto'))
    .map((path) => documents.text(path) ?? '');
  const namespaces = new Set(protos.map((text) => /\bcsharp_namespace\s*=\s*"([\w.]+)"/.exec(text)?.[1]));
  return (specifier) =>
    folders.has(specifier.split('.').at(-1) ?? '') || outward(specifier).some((name) => namespaces.has(name));
}

export const createResolver: CreateResolver = async (project) => {
  const all = [...project.files.values()];
  const pages = new Map(
    all.flatMap((file) => (file.language === 'razor' ? [[file, inItsNamespace(file, project)]] : [])),
  );
  const files = [...all.filter(({ language }) => language === 'csharp'), ...pages.values()];
  const projects = await projectsOf(project);
  const generated = lazy(() => findGenerated(project));
  const resolve = createNamespaceResolver({
    files,
    namesOf,
    scopeOf(file) {
      const own = unique([
        namespaceOf(file),
        ...file.facts.symbols.map((symbol) => namespaceOf(file, symbol)),
      ]);
      const enclosing = unique([...own, ...own.flatMap(outward), '']);
      const above = file.language === 'razor' ? usingsAbove(file.path, project) : [];
      return { enclosing, roots: enclosing, inherited: [...projects.usingsOf(file.path), ...above] };
    },
    distance: projects.distance,
    // `User.Identity` in a controller is an inherited property, whatever class `User` the project has.
    admits: (declaration, _from, member) =>
      member === undefined ||
      declaration.symbol.kind === 'enum' ||
      declaresMember(declaration, member.replace(/`.*/, '')),
    isStandard: (specifier) => /^(System|Microsoft\.(CSharp|Win32))(\.|$)/.test(specifier),
    listedLibrary: (specifier, path) =>
      outward(specifier).find((name) => projects.packagesOf(path).has(name) || SHARED_FRAMEWORK.test(name)),
    libraryOf: (specifier) => /^(Microsoft\.)?[^.]*/.exec(specifier)?.[0] ?? specifier,
    isMadeElsewhere: (specifier) => generated()(specifier),
  });
  return (file) => resolve(pages.get(file) ?? file);
};
