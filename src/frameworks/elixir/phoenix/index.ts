import { dependsOn } from '../../../ecosystems/shared/survey.js';
import type { Descriptor } from '../../framework.js';

export const phoenix: Descriptor = {
  name: 'phoenix',
  kind: 'application',
  packages: ['phoenix'],
  commands: ({ members }) => ({
    dev: members.some((each) => dependsOn(each, 'phoenix')) && 'mix phx.server',
  }),
  loads: /^priv\/|_(html|json|view)\.ex$|\/release\.ex$/,
  reads:
    'The router: scopes, verbs, nested `resources`, `live` and `forward`, with an edge to each controller, and from that to its views',
  readers: [() => import('./router.js')],
  linkers: [() => import('./views.js')],
};
