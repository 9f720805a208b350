import type { Language } from '../language.js';

export const blade: Language = {
  id: 'blade',
  name: 'Blade',
  extensions: ['.blade.php'],
  limits:
    'Custom directives, view composers and components that a provider registers under another name give no edge.',
  loadScanner: async () => (await import('./scan.js')).scan,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../php/resolve.js')).createResolver,
};
