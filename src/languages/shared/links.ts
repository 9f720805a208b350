import type { Binding } from '../../model/facts.js';
import type { Link } from '../../model/source-file.js';

/** Joins the links that differ only in their names, so that a thousand uses make a handful of links. */
export function mergeLinks(links: Iterable<Link>): Link[] {
  const merged = new Map<string, { link: Link; names: Map<string, Binding> }>();
  for (const link of links) {
    const key = `${link.to}\0${link.kind}\0${link.specifier}\0${link.cycleSafe}\0${link.isUnlisted}`;
    const entry = merged.get(key) ?? { link, names: new Map<string, Binding>() };
    merged.set(key, entry);
    for (const each of link.names) entry.names.set(`${each.name} ${each.as} ${each.members}`, each);
  }
  return Array.from(merged.values(), ({ link, names }) => ({ ...link, names: [...names.values()] }));
}
