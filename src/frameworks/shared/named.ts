// Links by a name in a string: one file says `ref: 'Order'`, and another registers or declares an `Order`.

import { theOnly } from '../../languages/shared/name-index.js';
import { isReachable } from '../../languages/shared/reach.js';
import { append, lazy } from '../../model/collections.js';
import type { Binding } from '../../model/facts.js';
import { commonFolder } from '../../model/paths.js';
import type { Link, ParsedFile } from '../../model/source-file.js';
import type { CreateLinker } from '../framework.js';

interface Naming {
  /** What the file asks for. Words before the name, as in `shop.Order` and `cart/add`, name a folder or the file. */
  wanted(file: ParsedFile): string[] | undefined;
  offered(file: ParsedFile): string[] | undefined;
  /** What a link takes from the file that offers the name; by default a top-level symbol. */
  binding?(name: string): Binding;
}

/** For names that are those of classes. */
export const classesOf = ({ facts }: ParsedFile): string[] =>
  facts.symbols.flatMap(({ name, kind, parent }) => (kind === 'class' && !parent ? name : []));

function nearest(from: string, paths: string[]): string | undefined {
  const shared = paths.map((path) => commonFolder([from, path]).length);
  const most = shared.reduce((a, b) => Math.max(a, b), 0);
  return theOnly(paths.filter((_, at) => shared[at] === most));
}

export function linkByName({ wanted, offered, binding = (name) => ({ name }) }: Naming): CreateLinker {
  return ({ files }) => {
    const homes = lazy(() => {
      const byName = new Map<string, string[]>();
      for (const file of files.values())
        for (const name of new Set(offered(file))) append(byName, name, file.path);
      return byName;
    });
    return (file) => {
      const links = wanted(file)?.flatMap((written): Link[] => {
        const [name = '', place] = written.split(/[./]/).reverse();
        const fitting = (homes().get(name) ?? []).filter(
          (path) => isReachable(path, file.path) && (!place || path.split(/[./]/).includes(place)),
        );
        const to = fitting.includes(file.path) ? undefined : nearest(file.path, fitting);
        return to ? [{ to, kind: 'dynamic', names: [binding(name)] }] : [];
      });
      return links && { links };
    };
  };
}
