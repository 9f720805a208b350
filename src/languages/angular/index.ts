import { dirOf, isWithin } from '../../model/paths.js';
import type { Language } from '../language.js';

export const angular: Language = {
  id: 'angular',
  name: 'Angular template',
  extensions: ['.ng.html'],
  alsoReads: {
    described: '`.html` beside TypeScript in an Angular package',
    find({ tree, manifests }) {
      const homes = manifests.filter(({ dependencies }) =>
        dependencies.some(({ name }) => name === '@angular/core'),
      );
      const pages = tree.paths.filter((path) => path.endsWith('.html') && !path.endsWith('index.html'));
      if (homes.length === 0)
        return pages.filter(
          (path) => path.endsWith('.component.html') && tree.has(path.replace(/html$/, 'ts')),
        );
      const folders = new Set(tree.paths.flatMap((path) => (path.endsWith('.ts') ? dirOf(path) : [])));
      return pages.filter(
        (path) => folders.has(dirOf(path)) && homes.some(({ directory }) => isWithin(path, directory)),
      );
    },
  },
  limits:
    'A selector is matched by its element and attributes, whichever module declares it; one that several classes share gives an edge only to the nearest.',
  loadScanner: async () => (await import('./markup.js')).scan,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../javascript/resolve.js')).createResolver,
};
