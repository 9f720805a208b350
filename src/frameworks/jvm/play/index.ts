import type { Descriptor } from '../../framework.js';

export const play: Descriptor = {
  name: 'play',
  kind: 'application',
  packages: [
    'PlayScala',
    'PlayJava',
    'PlayService',
    'PlayMinimalJava',
    'org.gradle.playframework',
    'org.playframework.play',
  ],
  imports: ['play'],
  mvc: true,
  reads: '`conf/routes` and the route files that it includes',
  linkers: [() => import('./link.js')],
};
