// A tag that the script does not bring in is a component registered for all: by Nuxt, by a plugin or by hand.
import { nearestTo } from '../../../languages/markup/named-templates.js';
import { camelize } from '../../../languages/shared/inflect.js';
import { theOnly } from '../../../languages/shared/name-index.js';
import { isReachable } from '../../../languages/shared/reach.js';
import { append, lazy, unique } from '../../../model/collections.js';
import { ancestorsOf, isWithin } from '../../../model/paths.js';
import type { Link } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';

const COMPONENT = /(?:^|\/)components\/(.+?)(?:\/index)?(?:\.(?:client|server|global))?\.vue$/;

const wordsOf = (part: string) => camelize(part.replace(/[-.]/g, '_')).split(/(?=[A-Z])/);

/** Nuxt puts the folders before the file's name, and says a word only once: `shelf/ShelfBadge` is `ShelfBadge`. */
function prefixedName(parts: string[]): string {
  const own = wordsOf(parts.at(-1) ?? '').join('');
  const folders = parts.slice(0, -1).flatMap(wordsOf);
  const repeated = folders.findIndex((_, at) => own.startsWith(folders.slice(at).join('')));
  return folders.slice(0, repeated < 0 ? undefined : repeated).join('') + own;
}

export const createLinker: CreateLinker = ({ files, manifests }) => {
  const packages = new Set(manifests.map(({ directory }) => directory));
  const index = lazy(() => {
    const [prefixed, plain] = [new Map<string, string[]>(), new Map<string, string[]>()];
    for (const { path, language } of files.values()) {
      const parts = language === 'vue' ? COMPONENT.exec(path)?.[1]?.split('/') : undefined;
      if (!parts) continue;
      append(prefixed, prefixedName(parts), path);
      append(plain, prefixedName(parts.slice(-1)), path);
    }
    return [prefixed, plain];
  });

  return ({ path, language, facts }) => {
    if (language !== 'vue' || !facts.marks?.length) return undefined;
    const own = new Set([
      ...facts.imports.flatMap(({ names }) => names.map(({ name, as }) => as ?? name)),
      ...facts.symbols.map(({ name }) => name),
    ]);
    const home = ancestorsOf(path).find((folder) => packages.has(folder)) ?? '';
    const links = facts.marks.flatMap((mark): Link[] => {
      const tag = mark.slice(1);
      const [found = []] = (own.has(tag) ? [] : unique([tag, tag.replace(/^Lazy/, '')]))
        .flatMap((name) => index().map((names) => names.get(name) ?? []))
        .map((paths) => paths.filter((each) => isWithin(each, home) && isReachable(each, path)))
        .filter((paths) => paths.length > 0);
      const to = theOnly(nearestTo(path, found));
      return to ? [{ to, kind: 'import', names: [{ name: 'default', as: tag }], cycleSafe: true }] : [];
    });
    return { links };
  };
};
