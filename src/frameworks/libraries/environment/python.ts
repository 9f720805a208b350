// The fields of pydantic's settings classes, and the options of click and typer that name a variable.
import { partsOf } from '../../../languages/shared/comments.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { EnvFact } from '../../../model/system-facts.js';
import type { Reader } from '../../framework.js';
import { argumentsIn, matchesInCode, plainString } from '../../shared/calls.js';
import { ANY_NAME, NO_VALUE } from './fallback.js';

interface Options {
  prefix: string;
  keepsCase: boolean;
}

/** None where the prefix is computed, since every name would then be a guess. */
function optionsOf(text: string, inherited: Options): Options | undefined {
  const stated = /\benv_prefix["']? ?[=:] ?(?:["'](\w*)["'])?/.exec(text);
  if (stated && stated[1] === undefined) return undefined;
  return {
    prefix: stated?.[1] ?? inherited.prefix,
    keepsCase: inherited.keepsCase || /\bcase_sensitive["']? ?[=:] ?True/.test(text),
  };
}

function fieldOf(statement: SyntaxNode, options: Options, models: Set<string>): EnvFact[] {
  const assignment = statement.type === 'assignment' ? statement : statement.child('assignment');
  const [own = '', type] = [assignment?.field('left')?.text, assignment?.field('type')?.text];
  if (!type || /^_|^model_config$/.test(own) || type.includes('ClassVar') || models.has(type)) return [];
  const value = assignment?.field('right');
  const isField = value?.type === 'call' && /\bField$/.test(value.field('function')?.text ?? '');
  const { args, named } = argumentsIn(isField ? value.field('arguments') : undefined);
  const fallback = isField ? (named.get('default') ?? named.get('default_factory') ?? args[0]) : value;
  const alias = named.get('validation_alias') ?? named.get('alias') ?? named.get('env');
  const names = alias ? [alias, ...alias.descendants('string')].map(plainString) : [options.prefix + own];
  return names.flatMap((name) =>
    name && ANY_NAME.test(name)
      ? {
          name: options.keepsCase ? name : name.toUpperCase(),
          line: statement.line,
          hasDefault: fallback !== undefined && fallback.text !== '...',
        }
      : [],
  );
}

function settings(root: SyntaxNode): EnvFact[] {
  const classes = root.descendants('class_definition');
  const basesOf = (node: SyntaxNode) => partsOf(node.field('superclasses')).map(({ text }) => text);
  const nameOf = (node: SyntaxNode) => node.field('name')?.text ?? '';
  // A field that holds a model is filled from other variables than its own.
  const models = new Set(
    classes.filter((each) => /Base(Model|Settings)/.test(basesOf(each).join())).map(nameOf),
  );
  const known = new Map<string, Options>([['BaseSettings', { prefix: '', keepsCase: false }]]);
  return classes.flatMap((node) => {
    const [inherited] = basesOf(node).flatMap((base) => known.get(base.replace(/^pydantic\w*\./, '')) ?? []);
    const options = inherited && optionsOf(node.text, inherited);
    if (!options) return [];
    known.set(nameOf(node), options);
    return partsOf(node.field('body')).flatMap((statement) => fieldOf(statement, options, models));
  });
}

function options(root: SyntaxNode): EnvFact[] {
  return matchesInCode(root, /\benvvar=["'](\w+)["']/g).map(({ 1: name = '', index }) => {
    const fallback = argumentsIn(root.nodeAt(index).closest('argument_list')).named.get('default');
    return { name, line: root.lineAt(index), hasDefault: !NO_VALUE.test(fallback?.text ?? 'None') };
  });
}

export const read: Reader = ({ root }) => ({
  envVars: [
    ...(root.source.includes('BaseSettings') ? settings(root) : []),
    ...(root.source.includes('envvar=') ? options(root) : []),
  ],
});
