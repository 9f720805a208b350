import type { Descriptor } from '../../framework.js';
import { mountsByName } from '../../shared/loaders.js';

export const aspnetCore: Descriptor = {
  name: 'aspnet-core',
  kind: 'application',
  packages: ['Microsoft.NET.Sdk.Web', 'Microsoft.AspNetCore.App', 'Microsoft.AspNetCore.Mvc*'],
  decoratorRoles: { ApiController: 'controller' },
  reads: 'Attribute and conventional routes, minimal APIs; links to Razor views, partials and code-behind',
  readers: [
    () => import('./controllers.js'),
    () => import('./conventions.js'),
    () => import('./minimal-apis.js'),
    () => import('./views.js'),
  ],
  linkers: [() => import('./conventions.js'), mountsByName, () => import('./views.js')],
  loads:
    /(^|\/)(Controllers|Migrations|Pages|TagHelpers|ViewComponents)\/|(^|\/)Startup\.cs$|\.(cshtml|razor)\.cs$/,
};
