// Where names occur in the repository's text. It is what stands between "no import" and "no use".
import type { Analysis } from '../../analyze.js';
import { decode, utf16Of } from '../../host/decode.js';
import { append, memoize } from '../../model/collections.js';
import { LIMITS } from '../../model/limits.js';
import { foldersLoadedBy, nameEndOf, nameEndsIn } from './listings.js';

/** `word` is any identifier as it is spelled, `loose` one in any spelling, and `path` one or two parts of a string or a path. */
export type Key = `${'word' | 'loose' | 'path'} ${string}`;

export interface Mentions {
  filesWith(key: Key): readonly string[];
  /** The production file that builds paths into a folder of this name as it runs. */
  loaderOf(folder: string): string | undefined;
  /** A file with a pattern, such as `*.entity.ts`, that takes this one by the end of its name. */
  matcherOf(path: string): string | undefined;
  /** A production file that puts names together from a start or an end that this one has. */
  builderOf(name: string): string | undefined;
  /** Whether a file looks names up as it runs. */
  reflects(path: string): boolean;
}

const WORD = /[\w$\u00c0-\uffff-]+/g;
const IN_PATH = /(?<=["'`/])[\w./-]+/g;
/** What follows a folder's name in `pages/*`, `locales/${code}` and `"plugins." + name`. */
const OPEN_PATH = /\b(\w{2,40})(?:\/\*|[/.\\]{1,2}(?:[$#]?\{[\w$.]+[}(]|%s|["'] ?[+.] ?[\w$]))/g;
/** A URL is built in the same way, so what comes just before must speak of loading. */
const LOADING = /import|require|glob|join|resolve|load|dir|include|class|module/i;
const LOADING_REACH = 60;
/** The fixed part of a name that is put together: `"on_" + event`, `"#{kind}Job"`, or `kind ## _class` in a macro. */
const NAME_START = /["'`](\w{3,40})(?:["'] ?[+.] ?[\w$]|[$#]?\{|%s)|\b(\w{3,40}) ?##/g;
const NAME_END = /(?:\}|[+.] ?["']|%s)(\w{3,40})["'`]|\w ?## ?(\w{3,40})/g;
const REFLECTION = /\b(?:getattr|globals|getmembers|vars|dir|const_get|call_user_func)\(/;
const BINARY =
  /\.(png|jpe?g|gif|webp|ico|svg|woff2?|ttf|otf|eot|pdf|zip|gz|jar|wasm|mp[34]|map|lock|sum)$|-lock\.\w+$/i;
const DATA = /\.(json|ya?ml|toml)$/;
const SNIFFED_BYTES = 4096;

/** The same for `OrderItem`, `order-item` and `order_items`. */
export const loosely = (name: string): string =>
  name
    .replace(/[-_.$]/g, '')
    .toLowerCase()
    .replace(/(?<=...)(ies|es|s|y|e)$/, '');

function textAt({ run }: Analysis, path: string): string {
  if (BINARY.test(path)) return '';
  const result = run.tree.read(path, LIMITS.sourceBytes);
  const bytes = result.status === 'read' ? result.bytes : result.status === 'too-large' && result.head;
  return !bytes || (bytes.subarray(0, SNIFFED_BYTES).includes(0) && !utf16Of(bytes))
    ? ''
    : decode(bytes).text;
}

/** Reads every text file once. */
export function findMentions(analysis: Analysis, wanted: ReadonlySet<Key>): Mentions {
  const categories = new Map(analysis.files.map(({ path, category }) => [path, category]));
  const holders = new Map<Key, string[]>();
  const loaders = new Map<string, string>();
  const [starts, ends] = [new Map<string, string>(), new Map<string, string>()];
  const matchers = new Map<string, string>();
  const reflecting = new Set<string>();
  const among = (keys: Key[]) => keys.filter((key) => wanted.has(key));
  // A dash joins the words of a tag's name, and is a minus sign elsewhere.
  const asWord = memoize((word: string) =>
    among([word, ...word.split(/[-$]/)].flatMap((part): Key[] => [`word ${part}`, `loose ${loosely(part)}`])),
  );
  const asPath = memoize((text: string) => {
    const parts = text.split(/[./]/).map(loosely);
    return among(parts.flatMap((part, at): Key[] => [`path ${part}`, `path ${parts[at - 1]}/${part}`]));
  });

  for (const path of wanted.size > 0 ? analysis.run.tree.paths : []) {
    const text = textAt(analysis, path);
    const words = [...new Set(text.match(WORD))];
    const paths = categories.has(path) ? [...new Set(text.match(IN_PATH))] : words;
    for (const key of new Set([...words.flatMap(asWord), ...paths.flatMap(asPath)]))
      append(holders, key, path);
    if (categories.has(path) || DATA.test(path)) for (const end of nameEndsIn(text)) matchers.set(end, path);
    if (!categories.has(path)) continue;
    if (REFLECTION.test(text)) reflecting.add(path);
    if (categories.get(path) !== 'production') continue;
    for (const { 1: folder = '', index } of text.matchAll(OPEN_PATH)) {
      if (LOADING.test(text.slice(Math.max(0, index - LOADING_REACH), index))) loaders.set(folder, path);
    }
    for (const folder of foldersLoadedBy(path, text)) loaders.set(folder, path);
    for (const [, quoted, pasted = ''] of text.matchAll(NAME_START)) starts.set(quoted ?? pasted, path);
    for (const [, quoted, pasted = ''] of text.matchAll(NAME_END)) ends.set(quoted ?? pasted, path);
  }
  return {
    filesWith: (key) => holders.get(key) ?? [],
    loaderOf: (folder) => loaders.get(folder),
    matcherOf: (path) => matchers.get(nameEndOf(path)),
    builderOf: (name) =>
      Array.from(name, (_, at) => starts.get(name.slice(0, at)) ?? ends.get(name.slice(at + 1))).find(
        Boolean,
      ),
    reflects: (path) => reflecting.has(path),
  };
}
