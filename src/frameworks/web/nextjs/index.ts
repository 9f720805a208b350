import { scriptNames } from '../../../ecosystems/shared/survey.js';
import type { Descriptor } from '../../framework.js';

export const nextjs: Descriptor = {
  name: 'nextjs',
  kind: 'application',
  packages: ['next'],
  markers: scriptNames('next.config'),
  rootFiles: ['app/layout', 'src/app/layout', 'pages/_app', 'src/pages/_app'],
  reads: 'Route handlers, API routes, `basePath`',
  readers: [() => import('./routes.js')],
  linkers: [() => import('./routes.js')],
  loads:
    /(^|\/)(pages\/|app\/(.+\/)?(page|layout|template|loading|(global-)?(error|not-found)|forbidden|unauthorized|default|route|sitemap|robots|manifest|(apple-)?icon\d?|\w+-image)\.\w+$|(middleware|proxy|instrumentation(-client)?|mdx-components|i18n\/request)\.\w+$)/,
};
