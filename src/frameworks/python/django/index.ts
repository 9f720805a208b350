import type { Descriptor } from '../../framework.js';
import { templateLinker, templateReader } from '../templates/index.js';
import { commands } from './commands.js';

export const django: Descriptor = {
  name: 'django',
  kind: 'application',
  packages: ['django'],
  mvc: true,
  // Its views are what takes requests.
  controllerFiles: /(^|\/)(views|viewsets)(\/.*)?\.py$/,
  toolingFiles: /^manage\.py$/,
  commands,
  reads:
    'URL patterns and the modules that they include; links to what relations and settings name; links to templates, filters and tags',
  readers: [() => import('./urls.js'), () => import('./named.js'), templateReader],
  loads:
    /(^|\/)(management\/commands|templatetags|settings|locale)\/|(^|\/)(admin|apps|models|urls|\w*settings\w*)(\.py|\/__init__\.py)$/,
  linkers: [() => import('./named.js'), templateLinker],
};
