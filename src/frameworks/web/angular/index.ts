import type { Descriptor } from '../../framework.js';

export const angular: Descriptor = {
  name: 'angular',
  kind: 'application',
  packages: ['@angular/core'],
  markers: ['angular.json'],
  loads: /(^|\/)(environments\/|(main|polyfills)[\w.]*$)/,
  reads: 'Links between a component and its template, and to the components, directives and pipes used there',
  readers: [() => import('./read.js')],
  linkers: [() => import('./link.js')],
};
