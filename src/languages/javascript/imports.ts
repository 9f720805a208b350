// Every way in which a file names another module.
import type { Binding, ImportFact } from '../../model/facts.js';
import { partsOf } from '../shared/comments.js';
import type { SyntaxNode } from '../syntax/node.js';
import { exportedName } from './commonjs.js';
import { argumentsOf, isDeferred, keyOf, literalOf, loadedBy, nameOf, wrapped } from './nodes.js';
import { IMPORT_TYPE } from './repair.js';

const TRIPLE_SLASH = /^\/\/\/\s*<reference\s+path\s*=\s*["']([^"']+)/;
const TYPE_CONTEXT = /^(?:type_(?!assertion)|\w+_type$|\w+_annotation$)/;
const LONGEST_NAME = 200;
const REQUIRE = new Set(['require']);

const bind = (name: string, as = name): Binding => (as === name ? { name } : { name, as });

function listedNames(list: SyntaxNode | undefined): [SyntaxNode, Binding][] {
  return partsOf(list).flatMap((specifier): [SyntaxNode, Binding][] => {
    const name = nameOf(specifier.field('name'));
    return name ? [[specifier, bind(name, nameOf(specifier.field('alias')))]] : [];
  });
}

/** Names marked `type` one by one become an import of their own. */
function staticImports(statement: SyntaxNode): ImportFact[] {
  const required = statement.child('import_require_clause');
  const specifier = literalOf((required ?? statement).field('source'));
  if (specifier === undefined) return [];
  const kind = statement.type === 'import_statement' ? 'import' : 'reexport';
  const clause = statement.child('import_clause') ?? required ?? statement;
  const values: Binding[] = [];
  const types: Binding[] = [];
  const first = clause.child('identifier');
  if (first) values.push(bind('default', first.text));
  const namespace = clause.child('namespace_import', 'namespace_export', '*');
  if (namespace) values.push(bind('*', namespace.isNamed ? nameOf(namespace.children.at(-1)) : undefined));
  for (const [node, binding] of listedNames(clause.child('named_imports', 'export_clause'))) {
    (node.child('type') ? types : values).push(binding);
  }
  const fact = { specifier, kind, line: statement.line } as const;
  // Read from the text, because a repair may have hidden the keyword from the grammar.
  if (statement.child('type') || /^export\s+type\s*\*/.test(statement.text)) {
    return [{ ...fact, names: values, typeOnly: true }];
  }
  const typeImports = types.length > 0 ? [{ ...fact, names: types, typeOnly: true }] : [];
  return values.length > 0 || types.length === 0 ? [{ ...fact, names: values }, ...typeImports] : typeImports;
}

function destructured(pattern: SyntaxNode): Binding[] {
  return partsOf(pattern).flatMap((part) => {
    if (part.type === 'rest_pattern') return [bind('*', part.firstNamedChild?.text)];
    const name = keyOf(part.type === 'object_assignment_pattern' ? (part.field('left') ?? part) : part);
    const local = part.field('value');
    return name ? [bind(name, local?.type === 'identifier' ? local.text : name)] : [];
  });
}

/** What `module.exports = …` and its kin pass on, when a loaded module or its `member` stands at `value`. */
function passedOn(value: SyntaxNode, member: string | undefined): Binding[] | undefined {
  const { parent } = value;
  const isListed = parent?.type === 'pair' || parent?.type === 'spread_element';
  const assignment = isListed ? parent.parent?.parent : parent;
  if (assignment?.type !== 'assignment_expression' || value.fieldName === 'left') return undefined;
  const target = exportedName(assignment.field('left'));
  if (!target || (isListed && target !== 'default')) return undefined;
  const name = isListed ? keyOf(parent) : target;
  if (member) return name ? [bind(member, name)] : undefined;
  if (!name) return [bind('*')];
  return name === 'default' ? [bind('*'), bind('default')] : [bind('default', name)];
}

/** The names taken from a call that loads a module. `whole` stands for the module itself. */
function takenFrom(call: SyntaxNode, whole: string): Binding[] {
  const { value, member } = accessOn(call);
  const [callback] = member === 'then' ? argumentsOf(value.parent) : [];
  const parameter = partsOf(callback?.field('parameters'))[0];
  const pattern =
    value.parent?.type === 'variable_declarator'
      ? value.parent.field('name')
      : (parameter?.field('pattern') ?? parameter);
  if (member && !(whole === '*' && /^(?:then|catch)$/.test(member))) {
    return [bind(member, pattern?.type === 'identifier' ? pattern.text : member)];
  }
  if (pattern?.type === 'object_pattern') return destructured(pattern);
  return pattern?.type === 'identifier' && !member ? [bind(whole, pattern.text)] : [];
}

function accessOn(call: SyntaxNode): { value: SyntaxNode; member?: string } {
  const value = wrapped(call);
  const member =
    value.parent?.type === 'member_expression' ? value.parent.field('property')?.text : undefined;
  return value.parent && member ? { value: wrapped(value.parent), member } : { value };
}

function isInType(call: SyntaxNode): boolean {
  let outer = call.parent;
  while (outer?.type === 'member_expression') outer = outer.parent;
  return TYPE_CONTEXT.test(outer?.type ?? '') || outer?.child('typeof') !== undefined;
}

function calledImport(callee: SyntaxNode): ImportFact[] {
  const call = callee.parent;
  const specifier = callee.fieldName === 'function' ? loadedBy(call) : undefined;
  if (!call || specifier === undefined) return [];
  const { line } = call;
  if (callee.type === 'import') {
    const names = takenFrom(call, '*');
    return [
      isInType(call)
        ? { specifier, kind: 'import', names, line, typeOnly: true }
        : { specifier, kind: 'dynamic', names, line },
    ];
  }
  const { value, member } = accessOn(call);
  const passed = passedOn(value, member);
  const names = passed ?? takenFrom(call, 'default');
  const fact: ImportFact = { specifier, kind: passed ? 'reexport' : 'import', names, line, form: 'require' };
  return [isDeferred(call) ? { ...fact, deferred: true } : fact];
}

function repairedImports(root: SyntaxNode): ImportFact[] {
  return [...root.source.matchAll(IMPORT_TYPE)].flatMap(({ 1: specifier = '', index }) => {
    const node = root.nodeAt(index);
    const member = /^\.(\w+)/.exec(root.source.slice(node.end, node.end + LONGEST_NAME))?.[1];
    const names = member ? [bind(member)] : [];
    return node.type.endsWith('identifier')
      ? { specifier, kind: 'import', names, line: node.line, typeOnly: true }
      : [];
  });
}

function referencedPaths(root: SyntaxNode): ImportFact[] {
  const found: ImportFact[] = [];
  for (let node = root.firstNamedChild; node?.type === 'comment'; node = node.next) {
    const specifier = TRIPLE_SLASH.exec(node.text)?.[1];
    if (specifier)
      found.push({ specifier, kind: 'import', names: [], line: node.line, typeOnly: true, form: 'path' });
  }
  return found;
}

export function readImports(root: SyntaxNode): ImportFact[] {
  const required = root.source.includes('require') ? root.spelled(REQUIRE, 'identifier') : [];
  const found = [...root.descendants('import_statement', 'export_statement', 'import'), ...required]
    .sort((a, b) => a.start - b.start)
    .flatMap((node) => (node.type.endsWith('statement') ? staticImports(node) : calledImport(node)));
  return [...referencedPaths(root), ...found, ...repairedImports(root)];
}
