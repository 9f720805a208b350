// PHP works out the full name of a class from the file alone: its namespace and its `use` lines.
import type { ImportFact } from '../../model/facts.js';
import { lastPart } from '../../model/text.js';
import type { NamespaceSpan } from '../shared/qualified-names.js';
import type { SyntaxNode } from '../syntax/node.js';
import { classInString, typesInDoc } from './mentions.js';

/** Ends the name of a function that is looked for in the root namespace too. */
export const OR_GLOBAL = '?';

/** Ends the name of a class that only a doc comment has, or only a string. */
export const IN_DOC = '*';
export const IN_STRING = '"';

/** Nodes in which a bare name is a class, and those in which only the first is. */
const HOLDS_CLASSES =
  /^(named_type|base_clause|class_interface_clause|object_creation_expression|use_declaration|attribute)$/;
const STARTS_WITH_CLASS = /^(scoped_call|scoped_property_access|class_constant_access)_expression$/;
const NO_CLASS = /^(self|static|parent|mixed|never|object|iterable|callable|resource)$/i;

interface Names {
  imports: ImportFact[];
  /** Full names, without the leading backslash. */
  uses: string[];
  namespaces: NamespaceSpan[];
}

const join = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('\\');

function importOf(clause: SyntaxNode): ImportFact {
  const group = clause.closest('namespace_use_declaration')?.child('namespace_name')?.text;
  const specifier = join(group, clause.firstNamedChild?.text.replace(/^\\/, ''));
  const as = clause.field('alias')?.text;
  return {
    specifier,
    kind: 'import',
    names: [{ name: lastPart(specifier, '\\'), ...(as && { as }) }],
    line: clause.line,
  };
}

function isClassName(node: SyntaxNode, parent: SyntaxNode): boolean {
  if (HOLDS_CLASSES.test(parent.type) || node.previous?.type === 'instanceof') return true;
  return STARTS_WITH_CLASS.test(parent.type) && parent.start === node.start;
}

function fullName(node: SyntaxNode, namespace: string, aliases: Map<string, string>): string | undefined {
  const { parent, text } = node;
  if (!parent || /^(namespace_|qualified_name|relative_name)/.test(parent.type)) return undefined;
  const isFunction = node.fieldName === 'function';
  if (node.type === 'name' && !isFunction && (!isClassName(node, parent) || NO_CLASS.test(text)))
    return undefined;
  const [head = '', ...rest] = text.split('\\');
  if (head === '') return join(...rest);
  if (node.type === 'relative_name') return join(namespace, ...rest);
  const imported = aliases.get(head.toLowerCase());
  // `use App\View` does not change what `view()` calls.
  const isBareFunction = isFunction && rest.length === 0;
  const alias = isBareFunction ? aliases.get(`${head}()`) : imported;
  if (alias) return join(alias, ...rest);
  return join(namespace, text) + (isBareFunction && namespace ? OR_GLOBAL : '');
}

export function findNames(root: SyntaxNode): Names {
  const imports: ImportFact[] = [];
  const classes: ImportFact[] = [];
  const uses = new Set<string>();
  const namespaces: NamespaceSpan[] = [];
  const aliases = new Map<string, string>();
  const types = ['namespace_definition', 'namespace_use_clause', 'name', 'qualified_name', 'relative_name'];
  const mentioned = new Map<string, string>();
  for (const node of root.descendants(...types, 'comment', 'string', 'encapsed_string')) {
    if (node.type === 'comment') {
      for (const written of typesInDoc(node)) {
        const [head = '', ...rest] = written.split('\\');
        const start = head && (aliases.get(head.toLowerCase()) ?? join(namespaces.at(-1)?.name, head));
        mentioned.set(join(start, ...rest), IN_DOC);
      }
    } else if (node.type.endsWith('string')) {
      const name = classInString(node);
      if (name) mentioned.set(name, IN_STRING);
    } else if (node.type === 'namespace_definition') {
      namespaces.push({ name: node.field('name')?.text ?? '', start: node.line, end: root.endLine });
      aliases.clear();
    } else if (node.type === 'namespace_use_clause') {
      const fact = importOf(node);
      const local = node.field('alias')?.text ?? lastPart(fact.specifier, '\\');
      const kind = (
        node.child('function', 'const') ??
        node.closest('namespace_use_declaration')?.child('function', 'const')
      )?.type;
      if (kind === 'function') aliases.set(`${local}()`, fact.specifier);
      else if (!kind) {
        aliases.set(local.toLowerCase(), fact.specifier);
        classes.push(fact);
      }
      imports.push(fact);
    } else {
      const name = fullName(node, namespaces.at(-1)?.name ?? '', aliases);
      if (name) uses.add(name);
    }
  }
  // A class that the code never names is imported for its doc comments.
  for (const fact of classes) if (!uses.has(fact.specifier)) fact.typeOnly = true;
  for (const name of [...uses, ...imports.map(({ specifier }) => specifier)]) mentioned.delete(name);
  for (const { specifier } of imports) uses.delete(specifier);
  return { imports, uses: [...uses, ...Array.from(mentioned, ([name, mark]) => name + mark)], namespaces };
}
