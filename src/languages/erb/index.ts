import type { Language } from '../language.js';

export const erb: Language = {
  id: 'erb',
  name: 'ERB',
  extensions: ['.erb'],
  limits: 'A partial whose name is computed gives no edge.',
  loadScanner: async () => (await import('./markup.js')).scan,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../ruby/resolve.js')).createResolver,
};
