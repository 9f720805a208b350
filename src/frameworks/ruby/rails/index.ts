import { plural, underscore } from '../../../languages/shared/inflect.js';
import type { Descriptor } from '../../framework.js';
import { commands } from './commands.js';

export const rails: Descriptor = {
  name: 'rails',
  kind: 'application',
  packages: ['rails', 'railties'],
  markers: ['bin/rails'],
  mvc: true,
  entryFiles: /(^|\/)config\/application\.rb$/,
  // An association names a model in the singular or the plural.
  otherNames: (name) => (/^[A-Z]/.test(name) ? [underscore(name), plural(underscore(name))] : []),
  commands,
  reads: 'Routes files, resources, concerns, engines; links to controllers; views, partials and helpers',
  readers: [() => import('./routes.js'), () => import('./renders.js')],
  linkers: [() => import('./link.js'), () => import('./views.js')],
  loads:
    /^(config|db|lib\/(tasks|generators)|app\/(controllers|helpers|channels|mailboxes|views|policies|serializers|decorators|dashboards|admin|avo|tasks|validators|inputs))\//,
};
