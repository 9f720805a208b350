import { posix } from 'node:path';
import { append } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import type { SyntaxNode } from '../syntax/node.js';
import { commandNameOf, createEvaluator, operandsOf, SELF, UNKNOWN, type Values } from './paths.js';

/** The forms of a path: from the script's own folder, from one that is only known at run time, and a library of bats. */
export const BESIDE = 'beside';
export const SEARCHED = 'searched';
export const LIBRARY = 'library';

const RUNS_OPERAND = /^(bash|sh|exec|run|sudo|command|time)$/;
const DIRECTIVE = /^#\s*shellcheck\s.*?\bsource=([\w./-]+)/;
const PATH = /^[\w.*@+/-]+$/;

function valuesIn(root: SyntaxNode): Values {
  const values = new Map<string, SyntaxNode[]>();
  for (const node of root.descendants('variable_assignment', 'for_statement')) {
    const [name, value] = [node.field('name') ?? node.field('variable'), node.field('value')];
    if (name && value) append(values, name.text, value);
  }
  return values;
}

function placeOf(path: string): Pick<ImportFact, 'specifier' | 'form'> | undefined {
  const unknownAt = path.lastIndexOf(UNKNOWN);
  const isBeside = unknownAt < 0 && path.startsWith(`${SELF}/..`);
  // What follows a variable without a slash is only the end of a name.
  const tail = unknownAt < 0 ? path : path.slice(unknownAt).replace(/^[^/]*\/?(\.\.\/)*/, '');
  if (path.startsWith('/') || tail === '') return undefined;
  const specifier = posix.normalize(isBeside ? `.${path.slice(`${SELF}/..`.length)}` : tail);
  return PATH.test(specifier) ? { specifier, form: isBeside ? BESIDE : SEARCHED } : undefined;
}

/** Where a path is computed, ShellCheck is told in a comment what it comes to. */
function statedFor(command: SyntaxNode): string | undefined {
  let statement = command;
  while (statement.parent?.start === command.start && statement.parent.parent) statement = statement.parent;
  const stated = DIRECTIVE.exec(statement.previous?.text.slice(0, 300) ?? '')?.[1];
  return stated?.startsWith('/') ? undefined : stated?.replace(/^SCRIPTDIR/, `${SELF}/..`);
}

export function findImports(root: SyntaxNode, commands: readonly SyntaxNode[]): ImportFact[] {
  const evaluate = createEvaluator(valuesIn(root));
  return commands.flatMap((command): ImportFact[] => {
    const name = commandNameOf(command);
    const takesPath = /^(source|\.|load|bats_load_library)$/.test(name) || RUNS_OPERAND.test(name);
    const word = takesPath ? operandsOf(command)[0] : /[/$]/.test(name) ? command.field('name') : undefined;
    if (!word) return [];
    const [path, { line }] = [evaluate(word), command];
    if (name === 'bats_load_library')
      return PATH.test(path) ? [{ specifier: path, form: LIBRARY, kind: 'import', names: [], line }] : [];
    const isLoaded = takesPath && !RUNS_OPERAND.test(name);
    const stated = isLoaded ? statedFor(command) : undefined;
    const computed = placeOf(path);
    const place = computed?.form !== BESIDE && stated ? placeOf(stated) : computed;
    if (!place || (!isLoaded && !/\/|\.(ba)?sh$/.test(path))) return [];
    return [
      { ...place, line, kind: isLoaded ? 'import' : 'dynamic', names: isLoaded ? [{ name: '*' }] : [] },
    ];
  });
}
