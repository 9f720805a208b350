import type { Descriptor } from '../../framework.js';

export const symfony: Descriptor = {
  name: 'symfony',
  kind: 'application',
  packages: ['symfony/framework-bundle', 'symfony/symfony'],
  markers: ['symfony.lock'],
  reads: '`#[Route]` attributes; links to Twig templates, filters and functions',
  readers: [() => import('./routes.js'), () => import('./twig.js')],
  linkers: [() => import('./twig.js')],
  loads:
    /^(config|migrations|public)\/|\/(Command|Controller|DataFixtures|DependencyInjection|EventListener|EventSubscriber|Security|Twig|Validator)\//,
};
