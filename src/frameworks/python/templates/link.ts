import { linksToTemplates, nearestTo, viewLink } from '../../../languages/markup/named-templates.js';
import { groupBy, lazy } from '../../../model/collections.js';
import { ancestorsOf, baseOf, stemOf } from '../../../model/paths.js';
import type { ParsedFile } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';
import { createTemplateLinker } from '../../shared/views.js';
import { REGISTERED } from './facts.js';

const isLibrary = (path: string) => path.includes('templatetags/');

/** `shop/views.py` and `shop/views/orders.py` both find their default templates under `shop/`. */
function withAppNames(file: ParsedFile): ParsedFile {
  const apps = ancestorsOf(file.path).slice(0, 2).map(baseOf);
  const views = file.facts.views?.flatMap((view) =>
    view.form ? apps.map((app) => ({ name: `${app}/${view.name}` })) : view,
  );
  return { ...file, facts: { ...file.facts, views } };
}

export const createLinker: CreateLinker = (project) => {
  if (![...project.files.values()].some(({ language }) => language === 'jinja')) return () => undefined;
  const link = createTemplateLinker(project, 'jinja', REGISTERED.of);
  const libraries = lazy(() => groupBy([...project.files.keys()].filter(isLibrary), stemOf));
  return (file) => {
    if (file.language !== 'jinja')
      return file.facts.views && { links: linksToTemplates(withAppNames(file), project) };
    const loaded = (file.facts.uses ?? []).flatMap((name) =>
      nearestTo(file.path, libraries().get(name) ?? []),
    );
    // Django offers a library's tags only to a template that loads it.
    return {
      links: [...loaded.map(viewLink), ...link(file, (path) => !isLibrary(path) || loaded.includes(path))],
    };
  };
};
