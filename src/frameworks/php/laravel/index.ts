import { dependsOn } from '../../../ecosystems/shared/survey.js';
import { underscore } from '../../../languages/shared/inflect.js';
import type { Descriptor } from '../../framework.js';

export const laravel: Descriptor = {
  name: 'laravel',
  kind: 'application',
  packages: ['laravel/framework', 'laravel/lumen-framework'],
  markers: ['artisan'],
  implies: ['symfony'],
  mvc: true,
  // Eloquent's `scopeActive` is called as `active()`, and `getFullNameAttribute` is read as `full_name`.
  otherNames(method) {
    const [, scope, attribute] = /^(?:scope([A-Z]\w*)|[gs]et([A-Z]\w*)Attribute)$/.exec(method) ?? [];
    if (scope) return [scope.replace(/^./, (first) => first.toLowerCase())];
    return attribute ? [underscore(attribute)] : [];
  },
  commands: ({ own, has }) =>
    has('artisan')
      ? { test: dependsOn(own, 'nunomaduro/collision') && 'php artisan test', dev: 'php artisan serve' }
      : {},
  reads: 'Routes, groups, resources; links to controllers; Blade views and components',
  readers: [() => import('./routes.js'), () => import('./views.js')],
  linkers: [() => import('./link.js'), () => import('./views.js')],
  loads:
    /^(bootstrap|config|database|lang|public|resources|routes)\/|\/(Console|Providers|Policies|Listeners|Livewire|Filament|Nova|View\/Components)\//,
};
