// The templates that a class names, and the filters and functions that a Twig extension offers them.
import type { CreateLinker, Reader } from '../../framework.js';
import { ownFacts } from '../../shared/own-facts.js';
import { createTemplateLinker, type Registered, viewsNamed } from '../../shared/views.js';

const TEMPLATE_NAME = /["']([@!\w./-]+\.twig)["']/g;
/** `new TwigFilter('money', [$this, 'format'])`, `…, $this->format(...))`, or the attribute on a method. */
const OFFERED =
  /Twig(Filter|Function)\(\s*(?:name: *)?['"](\w+)['"](?:,\s*(?:\[[^,\]]{1,80},\s*['"]|\$this->)|[^\]]{0,200}\]\s*(?:\w+ ){1,3}?(?<=function ))(\w+)/g;

const REGISTERED = ownFacts<Registered[]>('twig');

export const read: Reader = ({ root }) => {
  const { source } = root;
  if (!source.includes('.twig') && !source.includes('Twig')) return undefined;
  const registered = Array.from(
    source.matchAll(OFFERED),
    ([, kind, alias, name = '']): Registered => [(kind === 'Filter' ? '|' : '%') + alias, name],
  );
  return {
    views: viewsNamed(root, TEMPLATE_NAME),
    ...(registered.length > 0 && REGISTERED.keep(registered)),
  };
};

export const createLinker: CreateLinker = (project) => {
  const link = createTemplateLinker(project, 'twig', REGISTERED.of);
  return (file) =>
    file.language === 'twig' || file.facts.views?.some(({ name }) => name.endsWith('.twig'))
      ? { links: link(file) }
      : undefined;
};
