// Tells the mentions that are paths from those that only look like one, and what each may stand for.
import { unique } from '../../model/collections.js';
import { ancestorsOf, dirOf, extensionOf, joinPath } from '../../model/paths.js';
import { wordSet } from '../../model/text.js';
import type { Mention } from './mention.js';
import type { Places } from './places.js';
import { commandsOf } from './shell.js';

export interface PathName {
  mention: Mention;
  /** Without its line, anchor or symbol. Of a pattern, the folder in front. */
  path: string;
  isFolder: boolean;
  /** It starts with a slash, as a route does too. */
  isRooted: boolean;
}

/** What may follow a path: `:12-30`, `#L12`, `::test_name`, `:main()`. */
const PLACE_WITHIN = /(?<=\.\w{1,10})[:#].*$/;
const PATH = /^[\p{L}\p{N}_.@+()[\]/-]+$/u;
/** A wildcard, or a part that the reader is to fill in. */
const OPEN_PART = /[*?{<$…%]|\.\.\./;
/** `docs/Old Notes/` is no call of `docs/Old`. */
const HAS_SPACES = /^(?!\.\/|bin\/|scripts?\/)[^ ]*\/[^ ./]+ [^-]/;
const LONGEST_PATH = 250;
/** Their arguments are there already; those of `mkdir`, `cp` or a generator need not be. */
const READERS = wordSet(`node tsx ts-node bun deno python python3 py bash sh zsh source . ruby php pwsh perl
  pytest vitest jest mocha playwright rspec phpunit mypy ruff eslint cat cd`);
const LAUNCHERS = wordSet('npx bunx uv uvx poetry pipenv pdm bundle pnpm yarn run exec');
/** Flags whose value is read. After any other, a path may be where the result goes. */
const INPUT_FLAG = /^(-f|-r|--file|--config|--project|--manifest-path|--requirement)$/;

function readsArgument(words: string[], at: number): boolean {
  const start = words.findIndex((word) => !LAUNCHERS.has(word));
  const [program = '', previous = ''] = [words[start], words[at - 1]];
  if (at === start || INPUT_FLAG.test(previous)) return !/^(rm|cp|tail|test|\[)$/.test(program);
  const isReader =
    READERS.has(program) || (program === 'go' && /^(run|test|build|vet)$/.test(words[1] ?? ''));
  // What follows a script is the script's own business.
  const followsScript = words.slice(start, at).some((word) => /\.\w+$|^\.\//.test(word));
  return isReader && !followsScript && !/^--?(o|out.*)$/.test(previous);
}

/** The files that a command line runs or reads. */
function argumentsOf(mention: Mention): Mention[] {
  return commandsOf(mention.text, mention.folder).flatMap(({ words, folder }) =>
    words.flatMap((word, at) => {
      const isModule = words[at - 1] === '-m' && /^py(thon3?)?$/.test(words[at - 2] ?? '');
      const text = isModule ? word.replaceAll('.', '/') : word;
      const from = words[0] === 'cd' ? '' : folder;
      return readsArgument(words, at) ? { ...mention, form: 'argument', text, folder: from } : [];
    }),
  );
}

function decodeLink(href: string): string {
  const path = href.replace(/^mdc:/, '').replace(/[#?].*/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function nameOf(mention: Mention): PathName[] {
  const { form, text } = mention;
  if (text.length > LONGEST_PATH) return [];
  const written = (
    form === 'link'
      ? decodeLink(text)
      : text.replace(/^@(?=\/|.*\.\w+$)/, (at) => (form === 'import' ? '' : at))
  )
    .replace(PLACE_WITHIN, '')
    .replaceAll('\\', '/');
  const open = written.search(OPEN_PART);
  const fixed = open < 0 ? written : written.slice(0, written.lastIndexOf('/', open) + 1);
  if (!PATH.test(form === 'link' ? fixed.replaceAll(' ', '') : fixed) || /^[@-]|\/\//.test(fixed)) return [];
  const path = joinPath(fixed.replace(/^\//, ''));
  const isPath = form === 'link' || fixed.includes('/') || /^\.[a-z]\w*$/i.test(extensionOf(`_${path}`));
  // `/login` is a route or a chat command, whatever folder once had that name.
  return isPath && /[^./]/.test(path) && !/^\/[\w-]+$/.test(fixed)
    ? [{ mention, path, isFolder: fixed.endsWith('/'), isRooted: fixed.startsWith('/') }]
    : [];
}

export function pathsIn(mention: Mention): PathName[] {
  const isCommand =
    mention.form === 'command' ||
    (mention.form === 'code' && mention.text.includes(' ') && !HAS_SPACES.test(mention.text));
  return (isCommand ? argumentsOf(mention) : [mention]).flatMap(nameOf);
}

/** Every place that the path may be meant from, likeliest first. */
export function readings({ mention, path, isRooted }: PathName): string[] {
  const { file, folder = '', form } = mention;
  const bases = [joinPath(file.folder, folder), folder, dirOf(file.path), ...ancestorsOf(`${file.folder}/`)];
  // The top of a drawing is often the project's own name.
  const inner = form === 'listed' && path.includes('/') ? [path.slice(path.indexOf('/') + 1)] : [];
  return unique(
    [path, ...inner].flatMap((each) => (isRooted ? each : bases.map((base) => joinPath(base, each)))),
  );
}

/** Files that the path is the end of, as when a guide leaves out `src/` or writes an import. */
export function namesakes({ path, mention }: PathName, places: Places): string[] {
  const end = path.replace(/^(\.\.\/)+/, '');
  const inner =
    mention.form === 'listed' && !places.isFolder(end.split('/')[0] ?? '')
      ? end.replace(/^[^/]+\//, '')
      : end;
  return unique([end, inner, end.replace(/\.([cm]?)js$/, '.$1ts')]).flatMap(places.endingWith);
}
