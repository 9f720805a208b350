import type { Manifest } from '../../model/manifest.js';
import { isWithin, joinPath } from '../../model/paths.js';
import type { Neighbours } from '../ecosystem.js';

/** A program needs these to run, though they are outside its package. */
const AT_RUN_TIME = /^(src|migrations|alembic|plugins|extensions|config|apps?)$/;
/** Beside a package that lies at the top, other folders may be imported too, so the name must tell as well. */
const TOOL_SHED = /^(tools|devtools|dev|misc|release)$/;
const SCRIPT = /\.(py|sh)$/;
/** With more than this share of the package's files, it is another part of the product. */
const MOST_OF_PACKAGE = 0.5;

/** Where a distribution is one package, the loose scripts in a folder beside that are not installed. */
export function isPythonSideFolder(name: string, own: Manifest, project: Neighbours): boolean {
  const { tree, files, manifests } = project;
  const module = own.name?.toLowerCase().replaceAll('-', '_');
  const roots = TOOL_SHED.test(name) ? ['src', ''] : ['src'];
  const home = roots
    .map((root) => joinPath(own.directory, root, module ?? ''))
    .find((each) => tree.has(`${each}/__init__.py`));
  const folder = joinPath(own.directory, name);
  if (!module || AT_RUN_TIME.test(name) || !home) return false;
  if (tree.has(`${folder}/__init__.py`) || manifests.some(({ directory }) => isWithin(directory, folder)))
    return false;
  const under = (place: string) => [...files.keys()].filter((path) => isWithin(path, place));
  const inside = under(folder);
  return inside.every((path) => SCRIPT.test(path)) && inside.length <= under(home).length * MOST_OF_PACKAGE;
}
