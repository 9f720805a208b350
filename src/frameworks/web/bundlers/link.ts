import { packagesOf } from '../../../languages/javascript/packages.js';
import { familyOf } from '../../../model/families.js';
import { dirOf, joinPath } from '../../../model/paths.js';
import type { Link } from '../../../model/source-file.js';
import type { CreateLinker } from '../../framework.js';
import { globs } from './facts.js';

/** More stars and alternatives than a real glob has. Each multiplies the time that a match can take. */
const MOST_CHOICES = 16;
const MOST_STARS = 6;

export const createLinker: CreateLinker = async (project) => {
  const files = [...project.files.values()];
  if (!files.some((file) => globs.of(file))) return () => undefined;
  const [{ default: picomatch }, packages] = await Promise.all([import('picomatch'), packagesOf(project)]);
  const paths = files.filter(({ language }) => familyOf(language) === 'web').map(({ path }) => path);

  /** The folder is kept apart from the pattern, since its name may have brackets. */
  function matcherOf(glob: string, from: string): (path: string) => boolean {
    const home = packages.around(dirOf(from))[0]?.directory ?? '';
    const [lead = ''] = /^(?:(?:\.\.?\/)+|[@~]?\/)/.exec(glob) ?? [];
    const bases = lead.startsWith('.')
      ? [joinPath(dirOf(from), lead)]
      : /^[@~]/.test(lead)
        ? [joinPath(home, 'src'), home]
        : [home];
    const rest = glob.slice(lead.length).replace(/\/+/g, '/');
    if (
      !rest ||
      rest.split('*').length > MOST_STARS + 1 ||
      rest.split(/[*{(,|]/).length > MOST_CHOICES + 1 ||
      /[+*]\(/.test(rest)
    )
      return () => false;
    const matches = picomatch(rest);
    const prefixes = bases.map((base) => (base ? `${base}/` : ''));
    return (path) => prefixes.some((prefix) => path.startsWith(prefix) && matches(path.slice(prefix.length)));
  }

  return (file) => {
    const links = globs.of(file)?.flatMap((list) => {
      const matchers = (isOut: boolean) =>
        list
          .filter((glob) => glob.startsWith('!') === isOut)
          .map((glob) => matcherOf(glob.replace(/^!/, ''), file.path));
      const [taken, left] = [matchers(false), matchers(true)];
      return paths
        .filter((path) => taken.some((matches) => matches(path)) && !left.some((matches) => matches(path)))
        .map((to): Link => ({ to, kind: 'dynamic', names: [] }));
    });
    return links && { links };
  };
};
