// Collects the commands that a file builds as objects, and follows variables and chained calls back to them.
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import { groupBy, lazy } from '../../../model/collections.js';
import type { AttachmentFact, CommandFact, SystemFindings } from '../../../model/system-facts.js';
import type { Call } from '../../shared/calls.js';

const BINDINGS = [
  'variable_declarator',
  'assignment',
  'assignment_expression',
  'assignment_statement',
  'short_var_declaration',
  'var_spec',
  'let_declaration',
];
const FUNCTIONS = [
  'function_declaration',
  'function_definition',
  'function_item',
  'method_declaration',
  'method_definition',
];
const TRANSPARENT = /^(?:unary|parenthesized|await|as|non_null)_expression$|^expression_list$/;
const MEMBER = /^(?:member|selector|field)_expression$|^attribute$/;
/** Of a chain of calls, or of variables that stand for each other. */
const MOST_STEPS = 300;

export interface Sheet {
  /** Declares the command that `node` evaluates to, and gives its id. */
  make(node: SyntaxNode, command: Omit<CommandFact, 'ids' | 'line'> & Partial<CommandFact>): string;
  /** The id of the command that an expression stands for, or else its name, which another file may declare. */
  refOf(node: SyntaxNode | undefined): string;
  attach(attachment: AttachmentFact): void;
  findings(): SystemFindings;
}

/** What a method is called on. */
export function receiverOf({ list }: Pick<Call, 'list'>): SyntaxNode | undefined {
  const callee = list.parent?.field('function');
  return callee && MEMBER.test(callee.type) ? callee.firstNamedChild : undefined;
}

/** The name in a line of usage such as `clone <source> [folder]`. */
export const firstWord = (usage: string | undefined): string | undefined =>
  /^\s*([A-Za-z][\w:.-]*)(?:[\s|[<{]|$)/.exec(usage ?? '')?.[1];

export const kebab = (name: string): string =>
  name.replace(/(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z])/g, '-$&').toLowerCase();

export function openSheet(root: SyntaxNode): Sheet {
  const made = new Map<SyntaxNode, CommandFact>();
  const attachments: AttachmentFact[] = [];
  const bindings = lazy(() =>
    groupBy(
      root.descendants(...BINDINGS).map((node) => ({ node, scope: node.closest(...FUNCTIONS) })),
      ({ node }) => node.firstNamedChild?.text ?? '',
    ),
  );

  function boundValue(name: SyntaxNode): SyntaxNode | undefined {
    const isField = name.text.includes('.');
    const visible = (bindings().get(name.text) ?? []).filter(
      ({ node, scope }) =>
        (node.field('value') ?? node.field('right')) &&
        (!scope || isField || (node.end <= name.start && name.end <= scope.end)),
    );
    const { node } = visible.findLast((each) => each.node.end <= name.start) ?? visible[0] ?? {};
    return node?.field('value') ?? node?.field('right');
  }

  function follow(node: SyntaxNode | undefined, steps = MOST_STEPS): CommandFact | string {
    if (!node || steps === 0) return '';
    const known = made.get(node);
    if (known) return known;
    if (TRANSPARENT.test(node.type)) return follow(node.firstNamedChild, steps - 1);
    if (node.type === 'composite_literal') return follow(node.field('body'), steps - 1);
    const callee = node.field('function');
    if (callee) {
      const receiver = MEMBER.test(callee.type) ? follow(callee.firstNamedChild, steps - 1) : '';
      return typeof receiver === 'string' ? nameOf(callee) : receiver;
    }
    const name = nameOf(node);
    return (name && follow(boundValue(node), steps - 1)) || name;
  }

  /** Other files know a command by the variable that holds it, or the function that returns it. */
  function addPublicIds(): void {
    const offer = (name: string | undefined, value: SyntaxNode | undefined) => {
      const command = follow(value);
      if (name && typeof command !== 'string' && !command.ids.includes(name)) command.ids.push(name);
    };
    for (const [name, own] of bindings())
      for (const { node, scope } of own) if (!scope) offer(name, node.field('value') ?? node.field('right'));
    for (const each of root.descendants(...FUNCTIONS)) {
      const last = each.type === 'function_item' ? partsOf(each.field('body')).at(-1) : undefined;
      offer(each.field('name')?.text, last ?? each.descendants('return_statement').at(-1)?.firstNamedChild);
    }
  }

  return {
    make(node, { ids = [], line = node.line, ...command }) {
      const id = `@${made.size}`;
      if (!made.has(node)) made.set(node, { ...command, line, ids: [id, ...ids] });
      return made.get(node)?.ids[0] ?? id;
    },
    refOf(node) {
      const command = follow(node);
      return typeof command === 'string' ? command : (command.ids[0] ?? '');
    },
    attach(attachment) {
      if (attachment.parent && attachment.child) attachments.push(attachment);
    },
    findings() {
      if (made.size > 0) addPublicIds();
      return { commands: [...made.values()], attachments };
    },
  };
}

function nameOf(node: SyntaxNode): string {
  return node.end - node.start < 100 && /^[\w$.:]+$/.test(node.text) ? node.text.replaceAll('::', '.') : '';
}
