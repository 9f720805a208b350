import { jinja } from '../jinja/index.js';
import type { Language } from '../language.js';

const { loadScanner, loadMarkup, loadResolver } = jinja;

export const twig: Language = {
  id: 'twig',
  name: 'Twig',
  extensions: ['.twig'],
  limits:
    'As for Jinja; a namespace such as `@Shop` is not looked up, so the rest of the name must tell the file.',
  loadScanner,
  loadMarkup,
  loadResolver,
};
