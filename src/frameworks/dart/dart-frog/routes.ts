// A file under `routes/` that declares `onRequest` answers at its own path, to every method.
import { dependsOn } from '../../../ecosystems/shared/survey.js';
import { joinPath } from '../../../model/paths.js';
import type { CreateLinker } from '../../framework.js';

export const createLinker: CreateLinker = ({ manifests }) => {
  const folders = manifests
    .filter((each) => dependsOn(each, 'dart_frog'))
    .map(({ directory }) => `${joinPath(directory, 'routes')}/`);
  return ({ path, facts }) => {
    const folder = folders.find((each) => path.startsWith(each));
    const handler = folder && facts.symbols.find(({ name, parent }) => name === 'onRequest' && !parent);
    if (!folder || !handler) return undefined;
    const route = `/${path.slice(folder.length).replace(/(?:(?:^|\/)index)?\.dart$/, '')}`;
    return { routes: [{ method: 'ALL', path: route, handler: handler.name, line: handler.loc.start }] };
  };
};
