import type { Language } from '../language.js';

export const haml: Language = {
  id: 'haml',
  name: 'Haml, Slim',
  extensions: ['.haml', '.slim'],
  limits: 'As for ERB; code in filters such as `:ruby` is not read.',
  loadScanner: async () => (await import('./markup.js')).scan,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../ruby/resolve.js')).createResolver,
};
