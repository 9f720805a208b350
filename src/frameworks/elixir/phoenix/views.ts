// A controller renders with the modules that are named after it, and need not mention them.
import { nameLink } from '../../../languages/shared/name-index.js';
import { indexQualifiedNames } from '../../../languages/shared/qualified-names.js';
import { lazy } from '../../../model/collections.js';
import { dirOf, isWithin } from '../../../model/paths.js';
import type { CreateLinker } from '../../framework.js';

const VIEW_SUFFIXES = ['HTML', 'JSON', 'View'];

export const createLinker: CreateLinker = ({ files }) => {
  const index = lazy(() =>
    indexQualifiedNames([...files.values()].filter(({ language }) => language === 'elixir')),
  );
  return ({ path, facts }) => {
    const controller = facts.symbols.find(({ name, parent }) => !parent && name.endsWith('Controller'));
    if (!controller) return undefined;
    const application = dirOf(path.replace(/(^|\/)lib\/.*/, '$1lib'));
    const views = VIEW_SUFFIXES.flatMap((suffix) =>
      index().find(controller.namespace ?? '', controller.name.replace(/Controller$/, suffix)),
    ).filter(({ file }) => isWithin(file.path, application));
    return { links: views.map(({ file, symbol }) => nameLink(file.path, symbol.name, true)) };
  };
};
