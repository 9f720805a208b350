// What some folders export needs no import in Nuxt, nor where unplugin-auto-import is told of them.
// A reader cannot know that a file is in such a project, and to keep every name of every script would slow all other
// projects. So the names are taken from the text here.
import type { Project } from '../../../languages/language.js';
import { camelize } from '../../../languages/shared/inflect.js';
import { memoize, reachableFrom } from '../../../model/collections.js';
import type { Binding } from '../../../model/facts.js';
import { ancestorsOf, baseOf, dirOf, isWithin, joinPath, relativeTo, stemOf } from '../../../model/paths.js';
import type { Link, ParsedFile } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';

type Offers = Map<string, { to: string; binding: Binding }>;

const CONFIG = /^(nuxt|vite)\.config\.[cm]?[jt]s$/;
const SCRIPT = /(?<!\.d|\.test|\.spec)\.[cm]?[jt]sx?$/;
const SHARED = ['shared/utils', 'shared/types'];
const OF_APP = ['composables', 'utils', 'stores'].flatMap((name) => [name, `app/${name}`, `src/${name}`]);
const OF_SERVER = ['server/utils/**', ...SHARED];
const LISTED = /\b(?:imports: *|AutoImport\()\{[\s\S]{0,2000}?\bdirs: *\[([^\]]*)\]/;
/** Comments, import lines and strings; but in markup, double quotes hold code. */
const NO_CODE = /\/\*[\s\S]*?(?:\*\/|$)|<!--[\s\S]*?(?:-->|$)|(?<!:)\/\/.*|'[^'\n]*'/g;
/** A word that is no member, key, attribute or part of a tag. One in lower case may be prose, so it must be called or read. */
const FREE_NAME = /(?<![\w$/<@#-]|[^.]\.)(?:[a-z]+(?=[(.<]\S)|[a-z]*[A-Z_$][\w$]*(?![\w$:-]|=[^=]))/g;

function isIn(path: string, folder: string): boolean {
  const base = folder.replace(/\/?\*.*/, '');
  if (!isWithin(path, base)) return false;
  const depth = relativeTo(path, base)
    .replace(/\/index\.\w+$/, '')
    .split('/').length;
  return folder.includes('**') || depth === 1;
}

function foldersOf({ documents }: Project, config: string): string[] {
  const listed = LISTED.exec(documents.text(config) ?? '')?.[1]?.match(/(?<=["'])[^"',\s]+(?=["'])/g) ?? [];
  const own = listed
    .map((folder) => folder.replace(/^[~@]{0,2}\//, ''))
    .flatMap((folder) => [folder, joinPath('app', folder)]);
  return [...own, ...(baseOf(config).startsWith('nuxt') ? [...OF_APP, ...SHARED] : [])];
}

function declares(text: string, name: string): boolean {
  const word = name.replaceAll('$', '\\$');
  return new RegExp(
    `\\b(const|let|var|function|class|type|interface) (\\{[^{}=]*\\b)?${word}(?![\\w$])`,
  ).test(text);
}

export const createLinker: CreateLinker = (project, linksOf) => {
  const { files, documents } = project;
  const configs = [...files.keys()].filter(
    (path) => path.includes('.config.') && CONFIG.test(baseOf(path)) && foldersOf(project, path).length > 0,
  );
  if (configs.length === 0) return () => undefined;
  const roots = new Set(configs.map(dirOf));
  const scripts = [...files.values()].filter(({ path }) => SCRIPT.test(path));
  const passedOn = (file: ParsedFile) =>
    linksOf(file).flatMap(({ kind, to }) => (kind === 'reexport' && files.get(to)) || []);

  /** An application has what its layers have. */
  function offersIn(root: string, isServer: boolean): Offers {
    const own = configs.filter((path) => dirOf(path) === root || isWithin(path, joinPath(root, 'layers')));
    const folders = own.flatMap((config) =>
      (isServer ? OF_SERVER : foldersOf(project, config)).map((folder) => joinPath(dirOf(config), folder)),
    );
    const offers: Offers = new Map();
    const offering = scripts.filter(({ path }) => folders.some((folder) => isIn(path, folder)));
    for (const { path: to, facts } of offering.flatMap((file) => [...reachableFrom(file, passedOn)])) {
      const stem = stemOf(to) === 'index' ? baseOf(dirOf(to)) : stemOf(to);
      const ownName = stem.slice(0, 1) + camelize(stem.replace(/[-.]/g, '_')).slice(1);
      for (const { name: local, exportedAs = [local] } of facts.symbols.filter(
        ({ exported, parent }) => exported && !parent,
      )) {
        for (const name of exportedAs) {
          const binding = name === 'default' ? { name, as: ownName } : { name };
          offers.set(binding.as ?? name, { to, binding });
        }
      }
    }
    return offers;
  }
  const [ofApp, ofServer] = [false, true].map((isServer) =>
    memoize((root: string) => offersIn(root, isServer)),
  );

  return ({ path, facts }) => {
    const around = ancestorsOf(path).filter((folder) => roots.has(folder));
    const root = around.find((folder) => baseOf(dirOf(folder)) !== 'layers') ?? around[0];
    if (root === undefined || facts.notParsed) return undefined;
    const offers = (isWithin(path, joinPath(around[0] ?? '', 'server')) ? ofServer : ofApp)?.(root);
    const text = (documents.text(path) ?? '').replace(NO_CODE, ' ');
    const imported = new Set(
      facts.imports.flatMap(({ specifier, names }) =>
        specifier === '#imports' ? [] : names.map(({ name, as }) => as ?? name),
      ),
    );
    const links = [...new Set(text.match(FREE_NAME))].flatMap((name): Link[] => {
      const offer = offers?.get(name);
      if (!offer || imported.has(name) || declares(text, name)) return [];
      return [{ to: offer.to, kind: 'import', names: [offer.binding], cycleSafe: true }];
    });
    return { links };
  };
};
