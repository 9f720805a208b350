import { fileRoutes, namedAfterMethods } from '../file-routes.js';

export const createLinker = fileRoutes({
  dependency: '@sveltejs/kit',
  configStem: 'svelte.',
  conventions: [{ place: /^src\/routes\/(.*)\+server\.[jt]s$/, answers: namedAfterMethods }],
});
