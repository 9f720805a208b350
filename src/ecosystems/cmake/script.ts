// Follows a build's CMake files far enough to see the calls that they make, through variables, loops and functions.
// Conditions are not worked out: every branch is taken.
import { memoize } from '../../model/collections.js';
import { baseOf, dirOf, isWithin, joinPath, stemOf } from '../../model/paths.js';
import { type ManifestSource, withoutComments } from '../shared/manifest.js';

export interface Call {
  name: string;
  /** A part that could not be worked out is `UNKNOWN`. */
  args: string[];
  /** Where its relative paths start. */
  folder: string;
}

interface Statement {
  name: string;
  words: string[];
}

type Variables = Map<string, string>;

export const UNKNOWN = '\0';
/** A step is a call or an argument. These are several times what a large build takes, and they end endless functions. */
const MOST = { steps: 200_000, depth: 24, valueLength: 100_000 };
const STATEMENT = /^[ \t]*(\w+)[ \t]*\(((?:"[^"]*"|[^()"]|\([^()]*\))*)\)/gm;
const WORD = /"[^"]*"|[^\s"]+/g;

const parse = (text: string | undefined): Statement[] =>
  Array.from(withoutComments(text, '#').matchAll(STATEMENT), ([, name = '', inside = '']) => ({
    name: name.toLowerCase(),
    words: inside.match(WORD) ?? [],
  }));

function argumentsOf({ words }: Statement, variables: Variables): string[] {
  return words.flatMap((word) => {
    const text = word.replace(/\$\{([\w.-]*)\}/g, (_, name: string) => variables.get(name) ?? UNKNOWN);
    if (text.length > MOST.valueLength) return UNKNOWN;
    return word.startsWith('"') ? text.slice(1, -1) : text.split(';').filter(Boolean);
  });
}

/** Where the block that opens at `at` closes. */
function endOf(statements: Statement[], at: number): number {
  const opener = statements[at]?.name;
  let depth = 0;
  for (let next = at; next < statements.length; next++) {
    if (statements[next]?.name === opener) depth++;
    if (statements[next]?.name === `end${opener}` && --depth === 0) return next;
  }
  return statements.length;
}

/** The variables that hold folders start with a slash, which stands for the repository's root. */
export const pathFrom = (folder: string, written: string): string =>
  written.startsWith('/') ? joinPath('', written.replace(/^\/+/, '')) : joinPath(folder, written);

/** The files that fit a glob with one star in its last name, which is nearly every glob of tests. */
function globbed(glob: string, isDeep: boolean, { tree }: ManifestSource): string[] {
  const [folder, [start = '', end]] = [dirOf(glob), baseOf(glob).split(/\*(.*)/)];
  const fits = (name: string) => end !== undefined && name.startsWith(start) && name.endsWith(end);
  return tree.paths.filter(
    (path) => (isDeep ? isWithin(path, folder) : dirOf(path) === folder) && fits(baseOf(path)),
  );
}

/** The variable that a call sets, and its value. */
function assignedBy({ name, args, folder }: Call, variables: Variables, source: ManifestSource): string[] {
  const [first = '', second = '', ...rest] = args;
  if (name === 'set') return args.filter((word, at) => at === 0 || word !== 'PARENT_SCOPE');
  if (name === 'project') return ['PROJECT_NAME', first];
  if (name === 'list' && first === 'APPEND') return [second, variables.get(second) ?? '', ...rest];
  if (name === 'get_filename_component')
    return [
      first,
      rest[0] === 'NAME' ? baseOf(second) : /^NAME_WL?E$/.test(rest[0] ?? '') ? stemOf(second) : UNKNOWN,
    ];
  if (name === 'file' && first.startsWith('GLOB') && !rest.includes('RELATIVE')) {
    const found = rest.flatMap((glob) => globbed(pathFrom(folder, glob), first !== 'GLOB', source));
    return [second, ...found.map((path) => `/${path}`)];
  }
  if (name !== 'string') return [];
  const [by = '', result = '', text = ''] = rest;
  if (first === 'REPLACE' && second) return [result, text.replaceAll(second, () => by)];
  // A repository's regular expression is never run.
  if (first === 'REGEX') return [rest[second === 'REPLACE' ? 2 : 1] ?? '', UNKNOWN];
  return [(/^TO(LOWER|UPPER)$|^MAKE_C/.test(first) ? by : second) ?? '', UNKNOWN];
}

/** `path` is the top CMakeLists.txt. */
export function callsOf(path: string, source: ManifestSource): Call[] {
  const calls: Call[] = [];
  const functions = new Map<string, { parameters: string[]; body: Statement[]; isMacro: boolean }>();
  const read = memoize((file: string) => parse(source.documents.text(file)));
  let steps = 0;

  function enter(folder: string, variables: Variables, depth: number): void {
    const inner = new Map(variables);
    for (const name of ['SOURCE', 'LIST']) inner.set(`CMAKE_CURRENT_${name}_DIR`, `/${folder}`);
    run(read(joinPath(folder, 'CMakeLists.txt')), folder, inner, depth);
  }

  function run(statements: Statement[], folder: string, variables: Variables, depth: number): void {
    for (let at = 0; at < statements.length && depth < MOST.depth && steps++ < MOST.steps; at++) {
      const statement = statements[at] as Statement;
      const call = { name: statement.name, args: argumentsOf(statement, variables), folder };
      steps += call.args.length;
      const [first = '', ...rest] = call.args;
      const defined = functions.get(call.name);
      if (/^(function|macro|foreach)$/.test(call.name)) {
        const body = statements.slice(at + 1, endOf(statements, at));
        at += body.length + 1;
        if (call.name !== 'foreach')
          functions.set(first.toLowerCase(), { parameters: rest, body, isMacro: call.name === 'macro' });
        else
          for (const item of itemsOf(rest, variables))
            run(body, folder, variables.set(first, item), depth + 1);
      } else if (defined) {
        const inner = defined.isMacro ? variables : new Map(variables);
        for (const [place, value] of call.args.entries())
          inner.set(`ARGV${place}`, value).set(defined.parameters[place] ?? '', value);
        inner
          .set('ARGV', call.args.join(';'))
          .set('ARGN', call.args.slice(defined.parameters.length).join(';'));
        run(defined.body, folder, inner, depth + 1);
      } else if (call.name === 'add_subdirectory') enter(pathFrom(folder, first), variables, depth + 1);
      else if (call.name === 'include') {
        const [module] = first.endsWith('.cmake')
          ? [pathFrom(folder, first)]
          : source.tree.named(`${first}.cmake`);
        if (module) run(read(module), folder, variables, depth + 1);
      } else {
        const [variable, ...values] = assignedBy(call, variables, source);
        if (variable) variables.set(variable, values.join(';').slice(0, MOST.valueLength));
        if (call.name === 'project') variables.set('PROJECT_SOURCE_DIR', `/${folder}`);
        calls.push(call);
      }
    }
  }

  enter(dirOf(path), new Map([['CMAKE_SOURCE_DIR', `/${dirOf(path)}`]]), 0);
  return calls;
}

function itemsOf(words: string[], variables: Variables): string[] {
  const [first, kind, ...rest] = words;
  if (first === 'RANGE') return [UNKNOWN];
  if (first !== 'IN') return words;
  return kind === 'ITEMS'
    ? rest
    : rest.flatMap((list) => variables.get(list)?.split(';').filter(Boolean) ?? []);
}
