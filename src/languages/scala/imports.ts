// An import may start from anything in scope: a package, an earlier import, an object or a value.
import type { Binding, ImportFact } from '../../model/facts.js';
import { partsOf } from '../shared/comments.js';
import { NESTED } from '../shared/namespaces/dialect.js';
import type { SyntaxNode } from '../syntax/node.js';
import { plainName } from './symbols.js';

interface Selected {
  path: string[];
  binding: Binding;
}

const ROOT = '_root_';
/** No one calls a value so. */
const PACKAGE_ROOT = /^(com|org|net)$/;
const BODIES = ['template_body', 'block', 'indented_block', 'enum_body', 'case_clause'];

function select(path: string[], selector: SyntaxNode): Selected[] {
  if (selector.type === 'namespace_selectors') return partsOf(selector).flatMap((each) => select(path, each));
  if (!selector.type.endsWith('identifier') || selector.type === 'type_identifier')
    return [{ path, binding: { name: '*' } }];
  const name = plainName((selector.field('name') ?? selector).text);
  const as = selector.field('alias')?.text;
  // `A => _` only keeps a name out of a wildcard.
  return as === '_' ? [] : [{ path: [...path, name], binding: { name, ...(as && { as }) } }];
}

/** One statement may hold several imports, with commas between them. */
function selectedBy(statement: SyntaxNode): Selected[] {
  const selected: Selected[] = [];
  let path: string[] = [];
  for (const part of partsOf(statement)) {
    if (part.next?.type === '.') path.push(plainName(part.text));
    else {
      selected.push(...select(path, part));
      path = [];
    }
  }
  return selected;
}

/** `declared` are the names that the file gives to anything. */
export function findImports(root: SyntaxNode, declared: ReadonlySet<string>): ImportFact[] {
  const bound = new Map<string, string[]>();
  const packages = new Set<string>();
  return root.descendants('import_declaration', 'export_declaration').flatMap((statement) => {
    const body = statement.closest(...BODIES);
    const isLocal = body !== undefined && body.parent?.type !== 'package_clause';
    return selectedBy(statement).flatMap(({ path: [first = '', ...rest], binding }): ImportFact[] => {
      const path = first === ROOT ? rest : [...(bound.get(first) ?? [first]), ...rest];
      const [head = ''] = path;
      const isObject = /^\p{Lu}/u.test(head);
      if (!head || (head === first && declared.has(head) && (isLocal || isObject))) return [];
      const local = binding.as ?? binding.name;
      // In `import a.b.a` the name is bound to a member, and later imports still mean the package.
      if (local !== head) bound.set(local, path);
      if (!isLocal) packages.add(head);
      const mayBeValue = isObject || !(packages.has(head) || PACKAGE_ROOT.test(head));
      return [
        {
          specifier: path.join('.'),
          kind: 'import',
          names: [binding],
          line: statement.line,
          ...(first !== ROOT && { form: NESTED }),
          ...(mayBeValue && { scope: head }),
        },
      ];
    });
  });
}
