// The Blade views that code and other views name, and the components that a view's tags stand for.
import { nearestTo, viewLink } from '../../../languages/markup/named-templates.js';
import { camelize } from '../../../languages/shared/inflect.js';
import { theOnly } from '../../../languages/shared/name-index.js';
import { append } from '../../../model/collections.js';
import { stemOf } from '../../../model/paths.js';
import type { Link } from '../../../model/source-file.js';
import type { CreateLinker, Reader } from '../../framework.js';
import { viewsNamed } from '../../shared/views.js';

const RENDERS = [
  /Route::view\([^,()]{1,200},/,
  /(?:\bview|View::(?:make|composer)|view\(\)->make|->(?:markdown|text|layout|extends)|\bloadView|#\[Layout)\(/,
  /\b(?:view|markdown|text):|\$(?:view|rootView) =/,
].map(({ source }) => source);
const VIEW_NAME = new RegExp(`(?:${RENDERS.join('|')})\\s*['"]([\\w.:/-]+)['"](?!\\s*\\.)`, 'g');
const VIEW_FILE = /(?:^|\/)views\/(.+)\.blade\.php$/;
const CLASS_FILE = /(?:^|\/)(View\/Components|Livewire)\/(.+)\.php$/;

export const read: Reader = ({ root }) =>
  /view|markdown|Layout/i.test(root.source) ? { views: viewsNamed(root, VIEW_NAME) } : undefined;

/** `shop::cart.row` is `cart/row` among the views of some package. */
const pathOf = (name: string) => name.replace(/^.*::/, '').replaceAll('.', '/');

export const createLinker: CreateLinker = ({ files }) => {
  const [views, classes] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const { path, language } of files.values()) {
    const view = language === 'blade' && VIEW_FILE.exec(path)?.[1];
    if (view) append(views, view, path);
    const [, kind, name] = (language === 'php' && CLASS_FILE.exec(path)) || [];
    if (kind) append(classes, `${kind}/${name}`, path);
  }
  const among = (index: Map<string, string[]>, from: string, ...names: string[]) =>
    theOnly(nearestTo(from, names.map((name) => index.get(name)).find(Boolean) ?? []));

  function viewNamed(name: string, from: string): string | undefined {
    const namespace = /^(.*)::/.exec(name)?.[1]?.toLowerCase();
    if (!namespace) return among(views, from, pathOf(name));
    const own = views.get(pathOf(name))?.filter((path) => !path.startsWith('resources/views/')) ?? [];
    return (
      among(views, from, `vendor/${namespace}/${pathOf(name)}`) ??
      theOnly(own.filter((path) => path.toLowerCase().includes(namespace))) ??
      theOnly(nearestTo(from, own))
    );
  }

  function componentOf(mark: string, from: string): Link[] {
    const isLivewire = mark.startsWith('<livewire:');
    const name = pathOf(mark.replace(/^<(x-|livewire:)/, ''));
    const className = name
      .split('/')
      .map((part) => camelize(part.replaceAll('-', '_')))
      .join('/');
    const backing = among(classes, from, `${isLivewire ? 'Livewire' : 'View/Components'}/${className}`);
    if (backing) return [{ ...viewLink(backing), names: [{ name: stemOf(backing), as: mark }] }];
    const place = `${isLivewire ? 'livewire' : 'components'}/${name}`;
    const view = among(views, from, place, `${place}/index`, `${place}/${stemOf(name)}`);
    return view ? [viewLink(view)] : [];
  }

  return ({ path, language, facts: { views: named = [], marks = [] } }) => {
    if (views.size === 0 || language === 'twig' || named.length + marks.length === 0) return undefined;
    const rendered = named.flatMap(({ name }) => viewNamed(name, path) ?? []).map(viewLink);
    return { links: [...rendered, ...marks.flatMap((mark) => componentOf(mark, path))] };
  };
};
