// Links controllers and mailers to their views, and views to their partials and helpers.
import { nearestTo, viewLink } from '../../../languages/markup/named-templates.js';
import { camelize, plural, singular } from '../../../languages/shared/inflect.js';
import { theOnly } from '../../../languages/shared/name-index.js';
import { append } from '../../../model/collections.js';
import type { ViewFact } from '../../../model/facts.js';
import { baseOf, dirOf, joinPath, stemOf } from '../../../model/paths.js';
import type { Link, ParsedFile } from '../../../model/source-file.js';
import { isTemplate } from '../../../model/templates.js';
import type { CreateLinker } from '../../framework.js';
import { linkToOwner } from '../../shared/views.js';
import { HELPER_METHODS } from './renders.js';

/** The name by which it is rendered, without its format and handler. */
const VIEW = /(?:^|\/)views\/((?:[^/]+\/)*[^/.]+)\./;
const RENDERER = /(?:^|\/)(?:controllers\/(.+)_controller|mailers\/(.+))\.rb$/;
const HELPER = /(^|\/)app\/helpers\//;

const formatOf = (path: string) => baseOf(path).split('.').at(-2);
const asPartial = (name: string) => joinPath(dirOf(name), `_${baseOf(name)}`);

/** The names that a call may mean, the likeliest first. `folder` is that of the views of whoever renders. */
function meanings({ name: written, form }: ViewFact, folder: string, isController: boolean): string[] {
  const name = written.replace(/^\/|\..*/g, '');
  if (form === 'records') {
    const model = singular(name);
    return [joinPath(dirOf(folder), plural(model), `_${model}`), `${plural(model)}/_${model}`];
  }
  if (form === 'layout' && isController) return [`layouts/${name}`, name];
  const places = name.includes('/') ? [name] : [joinPath(folder, name), `application/${name}`, name];
  const isWhole = form === 'template' || form === 'action' || (!form && isController);
  return isWhole ? places : places.map(asPartial);
}

export const createLinker: CreateLinker = ({ files }, linksOf) => {
  const views = new Map<string, string[]>();
  const actions = new Map<string, string[]>();
  const helpers = new Map<string, string[]>();
  /** A ViewComponent's class → its templates, which lie beside it or in a folder of its name. */
  const sidecars = new Map<string, string[]>();
  const componentOf = (path: string) =>
    [path.replace(/\.[^/]*$/, '.rb'), `${dirOf(path)}.rb`].flatMap((each) =>
      each.includes('components/') ? (files.get(each) ?? []) : [],
    )[0];
  for (const file of files.values()) {
    const { path, language, facts } = file;
    if (isTemplate(file)) {
      const name = VIEW.exec(path)?.[1];
      if (name) append(views, name, path);
      if (name && !baseOf(name).startsWith('_')) append(actions, dirOf(name), path);
      const component = componentOf(path);
      if (component) append(sidecars, component.path, path);
    } else if (language === 'ruby') {
      const methods = HELPER.test(path) ? facts.symbols.filter(({ kind }) => kind === 'method') : [];
      for (const name of new Set([...methods.map((each) => each.name), ...(HELPER_METHODS.of(file) ?? [])]))
        append(helpers, name, path);
    }
  }

  function rendered({ path, facts }: ParsedFile, folder: string, isController: boolean): string[] {
    return (facts.views ?? []).flatMap((view) => {
      const found =
        meanings(view, folder, isController)
          .map((name) => views.get(name))
          .find(Boolean) ?? [];
      const near = nearestTo(
        path,
        found.filter((each) => each !== path),
      );
      const alike = near.filter((each) => formatOf(each) === formatOf(path));
      return alike.length > 0 ? alike : near;
    });
  }

  function called(file: ParsedFile, folder: string): Link[] {
    const component = componentOf(file.path);
    const own = component
      ? linkToOwner(file, component, { name: camelize(stemOf(component.path)), files, linksOf })
      : [];
    const taken = new Set(own.flatMap(({ names }) => names.map(({ name }) => name)));
    const lent = (file.facts.markupNames ?? []).flatMap((name) => {
      const all = taken.has(name) ? [] : nearestTo(file.path, helpers.get(name) ?? []);
      // A controller lends its methods to its own views; those above it in the hierarchy, to any.
      const ofFolder = all.filter((path) => path.includes(`/${folder}_`));
      const shared = all.filter((path) => !RENDERER.test(path) || /(application|base)_controller/.test(path));
      const to = theOnly(ofFolder) ?? theOnly(shared) ?? (name.includes('_') ? theOnly(all) : undefined);
      return to ? [{ ...viewLink(to), names: [{ name }] }] : [];
    });
    return [...own, ...lent];
  }

  return (file) => {
    if (views.size + sidecars.size === 0) return undefined;
    const { path } = file;
    if (isTemplate(file)) {
      const folder = dirOf(VIEW.exec(path)?.[1] ?? '');
      return { links: [...rendered(file, folder, false).map(viewLink), ...called(file, folder)] };
    }
    const [, controller, mailer] = RENDERER.exec(path) ?? [];
    const folder = controller ?? mailer;
    const implied = folder ? [actions.get(folder), views.get(`layouts/${folder}`)] : [sidecars.get(path)];
    const named = rendered(file, folder ?? '', /(controllers|mailers)\//.test(path));
    return { links: [...implied.flatMap((paths = []) => nearestTo(path, paths)), ...named].map(viewLink) };
  };
};
