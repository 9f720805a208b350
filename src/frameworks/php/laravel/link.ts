// A route file passes its prefix on to those that it includes, and `routes/api.php` has `/api` unless it is mounted.
import { lazy } from '../../../model/collections.js';
import type { CreateLinker } from '../../framework.js';

const ROUTE_FILE = /(^|\/)routes\//;
const API_ROUTES = /(^|\/)routes\/api\.php$/;

export const createLinker: CreateLinker = ({ files }) => {
  const isApiMounted = lazy(() =>
    [...files.values()].some(({ facts }) =>
      facts.mounts?.some(({ specifier = '' }) => API_ROUTES.test(specifier)),
    ),
  );
  return ({ path, facts }) => {
    if (!ROUTE_FILE.test(path)) return undefined;
    const mounts =
      facts.mounts ?? facts.imports.flatMap(({ specifier, form }) => (form ? { specifier, prefix: '' } : []));
    return {
      mounts: API_ROUTES.test(path) && !isApiMounted() ? [...mounts, { file: path, prefix: 'api' }] : mounts,
    };
  };
};
