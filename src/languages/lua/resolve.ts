import { modulesOf } from '../../ecosystems/luarocks/manifest.js';
import { groupBy, memoize, unique } from '../../model/collections.js';
import type { ImportFact } from '../../model/facts.js';
import { ancestorsOf, dirOf, isWithin, joinPath } from '../../model/paths.js';
import type { Link, Resolution } from '../../model/source-file.js';
import { wordSet } from '../../model/text.js';
import type { CreateResolver } from '../language.js';
import { asModule } from '../shared/module-binding.js';
import { indexNames, nameLink, theOnly } from '../shared/name-index.js';
import { isReachable } from '../shared/reach.js';
import { BESIDE, FILE, FOLDER } from './imports.js';

/** Lua's own, and those of LuaJIT, Neovim, LÖVE and OpenResty. Projects patch these, and that makes them no one's. */
const STANDARD = wordSet(
  'bit bit32 coroutine debug ffi io jit love math ngx os package string table utf8 vim assert error ipairs next pairs pcall print require select setmetatable tostring type unpack',
);
const SOURCE_FOLDERS = ['', 'lua', 'src', 'lib'];

const NEOVIM_SCRIPTS = ['plugin', 'ftplugin', 'after', 'colors', 'ftdetect', 'indent', 'syntax'];

const partsOf = (specifier: string) => specifier.split(/[./]/);

export const createResolver: CreateResolver = (project) => {
  const { tree } = project;
  const sources = [...project.files.values()].filter(({ language }) => language === 'lua');
  const listed = new Map(
    project.manifests.flatMap((each) => (each.ecosystem === 'luarocks' ? modulesOf(each.path, project) : [])),
  );
  const globals = indexNames(sources, (_, { parent, exported, exportedAs, namespace }) =>
    exported && !parent && !exportedAs && !namespace ? '' : undefined,
  );
  /** The first parts of dotted names: such a folder is a package, and no search starts inside it. */
  const packages = new Set(
    sources.flatMap(({ facts }) =>
      facts.imports.flatMap(({ specifier, form }) =>
        form ? [] : partsOf(specifier).slice(0, -1).slice(0, 1),
      ),
    ),
  );
  /** Neovim puts the `lua/` of every plugin on the path. */
  const runtimes = unique(sources.flatMap(({ path }) => /^(?:.*?\/)??lua(?=\/)/.exec(path) ?? []));

  /** `plugin/shop.lua` is run, and `require('shop')` there means the one under `lua/`. */
  const isRunByNeovim = (folder: string) =>
    runtimes.some((each) =>
      NEOVIM_SCRIPTS.some((name) => isWithin(`${folder}/`, joinPath(dirOf(each), name))),
    );

  const rootsOf = memoize((folder: string): string[] => {
    const starts = ancestorsOf(`${folder}/`).filter(
      (each) =>
        !/(^|\/)lua\//.test(each) &&
        !isRunByNeovim(each) &&
        !each.split('/').some((name) => packages.has(name)),
    );
    return unique([
      ...starts.flatMap((start) => SOURCE_FOLDERS.map((name) => joinPath(start, name))),
      ...runtimes.filter((each) => isReachable(`${each}/`, folder)),
    ]);
  });
  const moduleIn = (roots: string[], path: string) =>
    roots.flatMap((root) => [`${joinPath(root, path)}.lua`, joinPath(root, path, 'init.lua')]).find(tree.has);
  const moduleAt = memoize((folder: string) =>
    memoize((name: string) => listed.get(name) ?? moduleIn(rootsOf(folder), partsOf(name).join('/'))),
  );

  function fileOf({ specifier, form }: ImportFact, from: string): string | undefined {
    if (form === FILE)
      return ancestorsOf(from)
        .map((folder) => joinPath(folder, specifier))
        .find(tree.has);
    if (form === BESIDE)
      return moduleIn([from.replace(/\.lua$/, ''), dirOf(from)], partsOf(specifier).join('/'));
    return moduleAt(dirOf(from))(specifier);
  }

  const byFolder = groupBy(
    sources.map(({ path }) => path),
    dirOf,
  );
  function filesOf(fact: ImportFact, from: string): string[] {
    if (fact.form !== FOLDER) return [fileOf(fact, from) ?? []].flat();
    const folders = rootsOf(dirOf(from)).map((root) => joinPath(root, ...partsOf(fact.specifier)));
    // A package's own folder holds all sorts, and is no set of alternatives.
    return (
      (fact.specifier.includes('.') && folders.map((folder) => byFolder.get(folder)).find(Boolean)) || []
    );
  }

  return ({ path, facts }) => {
    const links: Link[] = [];
    const external = new Set<string>();
    const unresolved: Resolution['unresolved'] = [];
    for (const fact of facts.imports) {
      const { specifier, kind, names, line, form, deferred } = fact;
      const targets = filesOf(fact, path);
      const [head = ''] = partsOf(specifier);
      for (const to of targets)
        links.push({
          to,
          kind,
          names: asModule(names, project.files.get(to)),
          specifier,
          cycleSafe: deferred,
        });
      if (targets.length > 0 || form || STANDARD.has(head)) continue;
      if (!moduleAt(dirOf(path))(head)) external.add(head);
      else if (kind !== 'dynamic') unresolved.push({ specifier, line });
    }
    for (const name of facts.uses ?? []) {
      const to = STANDARD.has(name) ? undefined : theOnly(globals.declarers('', name));
      // Each test and sample is a program of its own, whose globals the others do not see.
      if (to && (isReachable(to, '') || links.some((link) => link.to === to)))
        links.push(nameLink(to, name, true));
    }
    return { links, external: [...external], unresolved };
  };
};
