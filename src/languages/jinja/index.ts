import { ancestorsOf, baseOf, dirOf } from '../../model/paths.js';
import type { Language } from '../language.js';

const IN_TEMPLATES = /^(?:(.*?)\/)??(?:templates|jinja2)\/.*\.(?:html?|txt|xml)$/;

export const jinja: Language = {
  id: 'jinja',
  name: 'Jinja, Django template',
  aliases: ['django'],
  extensions: ['.jinja', '.jinja2', '.j2', '.djhtml', '.njk'],
  alsoReads: {
    described: '`.html`, `.txt` and `.xml` in a `templates/` folder beside Python',
    find({ tree }) {
      const folders = new Set(tree.paths.flatMap((path) => (path.endsWith('.py') ? dirOf(path) : [])));
      if (folders.size === 0) return [];
      const packages = tree.named('__init__.py').map(dirOf);
      const projects = new Set([...packages, ...tree.named('manage.py').map(dirOf)]);
      for (const folder of packages) folders.add(dirOf(folder));
      return tree.paths.filter((path) => {
        const match = IN_TEMPLATES.exec(path);
        if (!match || baseOf(path) === 'requirements.txt') return false;
        return folders.has(match[1] ?? '') || ancestorsOf(path).some((folder) => projects.has(folder));
      });
    },
  },
  limits: 'A template whose name is computed gives no edge; the types of its variables are not known.',
  loadScanner: async () => (await import('./scan.js')).scan,
  loadMarkup: async () => (await import('./markup.js')).markup,
  loadResolver: async () => (await import('../markup/named-templates.js')).createResolver,
};
