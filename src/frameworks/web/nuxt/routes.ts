// The handlers under `server/`, whose names may end in their method.
import { byDefaultExport, fileRoutes } from '../file-routes.js';

const METHOD_SUFFIX = /\.(get|post|put|patch|delete|head|options)\.\w+$/;

export const createLinker = fileRoutes({
  dependency: 'nuxt',
  configStem: 'nuxt.',
  conventions: [
    {
      place: /^server\/(?:routes\/|(api\/))(.+?)(?:\.(?:get|post|put|patch|delete|head|options))?\.[jt]s$/,
      answers: (file) => byDefaultExport(file, [METHOD_SUFFIX.exec(file.path)?.[1]?.toUpperCase() ?? 'ALL']),
    },
  ],
});
