import type { Binding, ImportFact } from '../../model/facts.js';
import type { SyntaxNode } from '../syntax/node.js';
import { argumentOf, calleeOf, isMainGuard, plainString } from './syntax.js';

/** The form of `from a import b`, where `b` may be a module itself. */
export const FROM = 'from';

/** The form of the `a` that `import a.b` binds too, where the file reads more than `b` from it. */
export const PARENT = 'parent';

const withoutSpace = (node: SyntaxNode | undefined): string => node?.text.replace(/[\s\\]/g, '') ?? '';

/** When a statement runs, from the blocks around it. */
function timingOf(node: SyntaxNode): Pick<ImportFact, 'typeOnly' | 'deferred'> {
  const timing: Pick<ImportFact, 'typeOnly' | 'deferred'> = {};
  for (let block = node.closest('block'); block?.parent; block = block.closest('block')) {
    const owner = block.parent;
    if (owner.type === 'function_definition' || isMainGuard(owner)) timing.deferred = true;
    const isElse = owner.type === 'else_clause';
    const condition = (isElse ? owner.parent : owner)?.field('condition')?.text ?? '';
    const check = /^(not\s+)?(\w+\.)?(TYPE_CHECKING|MYPY)(\s+and\s.*)?$/s.exec(condition);
    if (check && isElse === Boolean(check[1])) timing.typeOnly = true;
  }
  return timing;
}

function bindingOf(item: SyntaxNode): Binding {
  const as = item.field('alias')?.text;
  return as ? { name: withoutSpace(item.field('name')), as } : { name: withoutSpace(item) };
}

function importsOf(statement: SyntaxNode, listed: Set<string> | undefined): ImportFact[] {
  const common = { line: statement.line, ...timingOf(statement) };
  const kindOf = ({ name, as }: Binding): ImportFact['kind'] =>
    !common.deferred && (listed?.has(as ?? name) || as === name) ? 'reexport' : 'import';
  const bindings = statement.fields('name').map(bindingOf);
  if (statement.type === 'import_statement') {
    return bindings.map((binding) => ({
      specifier: binding.name,
      kind: kindOf(binding),
      names: [{ name: '*', as: binding.as ?? binding.name }],
      ...common,
    }));
  }
  const specifier = withoutSpace(statement.field('module_name'));
  if (statement.child('wildcard_import')) bindings.push({ name: '*' });
  return (['import', 'reexport'] as const)
    .map((kind) => ({
      specifier,
      kind,
      names: bindings
        .filter((binding) => kindOf(binding) === kind)
        .map((binding) => (binding.as === binding.name ? { name: binding.name } : binding)),
      ...common,
      form: FROM,
    }))
    .filter((fact) => specifier !== '' && fact.names.length > 0);
}

/** The module that `import_module('a.b')` or `__import__('a.b')` loads. */
function loadedModule(call: SyntaxNode): string | undefined {
  const callee = calleeOf(call);
  if (callee !== 'import_module' && callee !== '__import__') return undefined;
  const name = plainString(argumentOf(call, 'name', 0));
  if (!name || !/^[\w.]+$/.test(name)) return undefined;
  if (!name.startsWith('.')) return name;
  const anchor = argumentOf(call, 'package', 1);
  if (anchor?.text === '__package__') return name;
  const base = plainString(anchor);
  return base && !name.startsWith('..') ? base + name : undefined;
}

/** Any imported name may turn out to be a module, so each records what is read from it. */
function addMembers(root: SyntaxNode, imports: ImportFact[]): void {
  const bindings = imports.flatMap((fact) => fact.names);
  const read = new Map(bindings.map(({ name, as }) => [as ?? name, new Set<string>()]));
  for (const access of root.descendants('attribute')) {
    read.get(access.field('object')?.text ?? '')?.add(access.field('attribute')?.text ?? '');
  }
  for (const binding of bindings) {
    const members = read.get(binding.as ?? binding.name);
    if (members?.size) binding.members = [...members];
  }
}

function withParents(root: SyntaxNode, imports: ImportFact[]): ImportFact[] {
  const written = new Set(imports.flatMap(({ form, specifier }) => (form ? [] : specifier)));
  const parents = new Map<string, ImportFact>();
  for (const fact of imports) {
    const [head = '', below] =
      fact.form || fact.names[0]?.as !== fact.specifier ? [] : fact.specifier.split('.');
    if (below && !written.has(head))
      parents.set(head, {
        ...fact,
        kind: 'import',
        specifier: head,
        names: [{ name: '*', as: head }],
        form: PARENT,
      });
  }
  addMembers(root, [...imports, ...parents.values()]);
  const children = new Set(Array.from(written, (specifier) => specifier.split('.', 2).join('.')));
  const isRead = ({ specifier, names }: ImportFact) =>
    names[0]?.members?.some((member) => !children.has(`${specifier}.${member}`));
  return [...imports, ...[...parents.values()].filter(isRead)];
}

export function findImports(root: SyntaxNode, listed: Set<string> | undefined): ImportFact[] {
  const statements = root.descendants('import_statement', 'import_from_statement');
  const imports = withParents(
    root,
    statements.flatMap((statement) => importsOf(statement, listed)),
  );
  for (const call of /import_module|__import__/.test(root.source) ? root.descendants('call') : []) {
    const specifier = loadedModule(call);
    if (specifier) imports.push({ specifier, kind: 'dynamic', names: [], line: call.line });
  }
  return imports;
}
