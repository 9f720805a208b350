// Links controllers to their views, views to their partials and layouts, and components to their code-behind.
import { nearestTo, viewLink } from '../../../languages/markup/named-templates.js';
import { theOnly } from '../../../languages/shared/name-index.js';
import { groupBy, unique } from '../../../model/collections.js';
import { ancestorsOf, baseOf, dirOf, stemOf } from '../../../model/paths.js';
import type { Link, ParsedFile } from '../../../model/source-file.js';
import { captures } from '../../../model/text.js';
import type { CreateLinker, Reader, TextReader } from '../../framework.js';
import { linkToOwner, viewsNamed } from '../../shared/views.js';

const VIEW_NAME =
  /(?:\b(?:Partial)?View\(|Partial(?:Async)?\(|\bLayout = |<partial\s[^<>]{0,200}?name=)"([\w~./]+)"/g;
const COMMENT = /@\*[\s\S]*?(?:\*@|$)/g;

export const readText: TextReader = ({ text }) => ({
  views: unique(captures(text.replace(COMMENT, ''), VIEW_NAME)).map((name) => ({ name })),
});

export const read: Reader = ({ root, language }) => {
  if (language === 'razor') return readText({ text: root.source, language });
  return root.source.includes('View(') ? { views: viewsNamed(root, VIEW_NAME) } : undefined;
};

export const createLinker: CreateLinker = ({ files }, linksOf) => {
  const views = [...files.keys()].filter((path) => path.endsWith('.cshtml'));
  const [byName, byFolder] = [groupBy(views, stemOf), groupBy(views, dirOf)];

  function viewNamed(written: string, from: string, folder: string | undefined): string | undefined {
    const name = `/${written.replace(/^[~./]+|\.cshtml$/g, '')}.cshtml`;
    const all = byName.get(stemOf(name))?.filter((path) => `/${path}`.endsWith(name)) ?? [];
    const beside = all.filter((path) => dirOf(path) === folder);
    const shared = all.filter((path) => baseOf(dirOf(path)) === 'Shared');
    return theOnly(nearestTo(from, [beside, shared, all].find((paths) => paths.length > 0) ?? []));
  }

  function codeBehind(file: ParsedFile): Link[] {
    const code = file.path.endsWith('.razor') && files.get(`${file.path}.cs`);
    return code ? linkToOwner(file, code, { name: stemOf(file.path), files, linksOf }) : [];
  }

  return (file) => {
    const { path, language, facts } = file;
    const controller = views.length > 0 && /(\w+)Controller\.cs$/.exec(path)?.[1];
    if (!controller && language !== 'razor' && !facts.views) return undefined;
    const folder = controller
      ? ancestorsOf(path)
          .map((each) => `${each && `${each}/`}Views/${controller}`)
          .find((each) => byFolder.has(each))
      : dirOf(path);
    const isAction = (view: string) =>
      facts.symbols.some(({ name }) => name.replace(/Async$/, '') === stemOf(view));
    const implied = controller && folder ? (byFolder.get(folder) ?? []).filter(isAction) : [];
    const named = (facts.views ?? []).flatMap(({ name }) => viewNamed(name, path, folder) ?? []);
    return { links: [...[...implied, ...named].map(viewLink), ...codeBehind(file)] };
  };
};
