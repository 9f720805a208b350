// An import of `./Button` loads `Button.ios.tsx` on one platform and `Button.android.tsx` on another.
import { PLATFORM_SUFFIXES } from '../../../ecosystems/npm/find-file.js';
import { groupBy } from '../../../model/collections.js';
import type { CreateLinker } from '../../framework.js';

const VARIANT = new RegExp(`(?:\\.(${PLATFORM_SUFFIXES.join('|')}))?\\.[cm]?[jt]sx?$`);
const NAMES_PLATFORM = new RegExp(`\\.(${PLATFORM_SUFFIXES.join('|')})(\\.\\w+)?$`);

const platformOf = (path: string) => VARIANT.exec(path)?.[1];
const stemOf = (path: string) => path.replace(VARIANT, '');

function runTogether(a: string | undefined, b: string | undefined): boolean {
  return !a || !b || a === b || ([a, b].includes('native') && ![a, b].includes('web'));
}

export const createLinker: CreateLinker = ({ files, manifests }, linksOf) => {
  const isNative = manifests.some(({ dependencies }) =>
    dependencies.some(({ name }) => /^(react-native(-web)?|expo)$/.test(name)),
  );
  if (!isNative) return () => undefined;
  const variants = groupBy([...files.keys()].filter(platformOf), stemOf);
  return (file) => ({
    links: linksOf(file).flatMap((link) =>
      (NAMES_PLATFORM.test(link.specifier ?? '') ? [] : (variants.get(stemOf(link.to)) ?? []))
        .filter((to) => to !== link.to && runTogether(platformOf(file.path), platformOf(to)))
        .map((to) => ({ ...link, to })),
    ),
  });
};
