// Elixir names a function's module at every call, so its uses are found by the language's own rules, with no types.
import { modulesOf } from '../../languages/elixir/modules.js';
import { type Reference, referencesIn } from '../../languages/elixir/references.js';
import { calleeOf, headOf, keyOf, nameOfHead, optionOf } from '../../languages/elixir/syntax.js';
import { qualify } from '../../languages/shared/namespaces/dialect.js';
import type { SyntaxNode } from '../../languages/syntax/node.js';
import type { Definition } from '../../model/lookup.js';
import type { SourceFile } from '../../model/source-file.js';
import { lastPart } from '../../model/text.js';
import type { Finding, OpenFile, Search } from './reader.js';

type Verdict = Finding['kind'] | false;

export function elixirSearch({ file: home, parts }: Definition): Search {
  const [{ name, parent, namespace = '' }] = parts;
  const module = qualify(namespace, parent ?? name);
  const short = lastPart(module);
  /** A callback is called on a module that only the running program knows. */
  const isCallback = parts.some(({ decorators }) =>
    decorators?.some((each) => /^(impl|callback)$/.test(each)),
  );
  const bindingsIn = ({ links }: SourceFile) =>
    links.flatMap(({ to, names }) => (to === home.path ? names.filter((each) => each.name === short) : []));

  /** Also by an alias that `use` brought, or by the short name that a router's scope allows on that line. */
  function means({ file, root }: OpenFile, written: string | undefined, start: number): boolean {
    if (written === undefined || written === module) return written === module;
    const isRouted = ({ specifier, line }: { specifier: string; line: number }) =>
      specifier === module && module.endsWith(`.${written}`) && line === root.lineAt(start);
    return bindingsIn(file).some(({ as }) => as === written) || file.facts.imports.some(isRouted);
  }

  function isInScope({ file, root }: OpenFile, start: number): boolean {
    const isInside = file === home && modulesOf(root).around(start)?.name === module;
    return isInside || bindingsIn(file).some(({ members }) => members?.includes(name));
  }

  function ofReference(
    open: OpenFile,
    { start, text, module: named, isFunction = false }: Reference,
  ): Verdict {
    if (isFunction !== (parent !== undefined) || (isFunction && text !== name)) return false;
    if (named === undefined ? !isInScope(open, start) : !means(open, named, start)) return false;
    const directive = modulesOf(open.root).directives.find(({ node }) => node.start === start);
    return directive && calleeOf(directive.call) !== 'use' ? 'import' : 'use';
  }

  /** A function is also named without being called: as an atom, in an `import`, or by `defdelegate`. */
  function ofNode(open: OpenFile, node: SyntaxNode): Verdict {
    const { nameOf } = modulesOf(open.root);
    const isIt = (written: SyntaxNode | undefined) => means(open, nameOf(written), written?.start ?? 0);
    const call = node.closest('call');
    if (node.type === 'pair') {
      const isImported = calleeOf(call) === 'import' && isIt(call?.child('arguments')?.firstNamedChild);
      return keyOf(node) === name && isImported && 'import';
    }
    if (node.type === 'call') {
      if (calleeOf(node) !== 'defdelegate') return false;
      const target = optionOf(node, 'as')?.text.slice(1) ?? nameOfHead(headOf(node))?.text;
      return target === name && isIt(optionOf(node, 'to')) && 'use';
    }
    if (node.type === 'dot') {
      const isOnValue = node.field('left')?.type !== 'alias' && node.next?.type === 'arguments';
      return isCallback && node.field('right')?.text === name && isOnValue && 'possible';
    }
    if (node.text !== `:${name}`) return false;
    if (isIt(node.previous?.previous)) return 'use';
    return calleeOf(call) === 'plug'
      ? isInScope(open, node.start) && 'use'
      : open.file === home && 'possible';
  }

  return {
    namesIn(file) {
      const bindings = bindingsIn(file);
      if (file !== home && bindings.length === 0 && !(isCallback && file.language === 'elixir')) return [];
      return parent ? [name] : [name, ...bindings.flatMap(({ as }) => as ?? [])];
    },
    findIn(open) {
      const { root } = open;
      const at = (start: number, kind: Verdict, text = name): Finding[] =>
        kind ? [{ node: { start, line: root.lineAt(start), text }, kind }] : [];
      const nodes = parent ? root.descendants('pair', 'call', 'dot', 'atom') : [];
      return [
        ...referencesIn(root).flatMap((each) => at(each.start, ofReference(open, each), lastPart(each.text))),
        ...nodes.flatMap((node) => at(node.start, ofNode(open, node))),
      ];
    },
  };
}
