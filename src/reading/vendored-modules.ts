// A Go vendor folder is often larger than the project. Imports of it resolve to outside modules, so an analysis
// only lists its files; a query that asks for one parses it then.
import type { FileTree } from '../host/file-tree.js';

export const VENDORED_REASON = 'vendored Go modules are listed, and parsed only when a query asks for them';

/** The vendor folder that holds a file. `go mod vendor` leaves a list at its top. */
export function vendorFolderOf(path: string, tree: FileTree): string | undefined {
  const at = path.endsWith('.go') ? `/${path}`.indexOf('/vendor/') : -1;
  const folder = `${path.slice(0, at)}vendor`;
  return at >= 0 && tree.has(`${folder}/modules.txt`) ? folder : undefined;
}
