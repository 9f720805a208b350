import { scriptNames } from '../../../ecosystems/shared/survey.js';
import type { Descriptor } from '../../framework.js';

export const nuxt: Descriptor = {
  name: 'nuxt',
  kind: 'application',
  packages: ['nuxt'],
  markers: scriptNames('nuxt.config'),
  rootFiles: ['app.vue', 'app/app.vue'],
  reads: 'Server routes; links to what is imported automatically',
  linkers: [() => import('./routes.js'), () => import('./auto-imports.js')],
  loads:
    /(^|\/)(pages|layouts|middleware|plugins|modules|store|server\/(api|routes|tasks)|components\/(content|global))\/|(^|\/)(app|error|router\.options)\.\w+$/,
};
