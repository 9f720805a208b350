// Most of the bytes in a Go vendor folder are generated tables. The project's imports of them resolve to outside
// modules, so an analysis only lists them; a query that asks for one parses it then.
import type { FileTree } from '../host/file-tree.js';
import type { FileFacts } from '../model/facts.js';
import { textFacts, unparsedFacts } from './text-facts.js';

export const TABLE_REASON = 'it is a large generated file of a vendored module';
/** In characters. Smaller files take too little time to be worth a diagnostic each. */
const SMALLEST_TABLE = 20_000;

/** `go mod vendor` leaves this list at the top of the folder. */
export function isInVendoredModule(path: string, tree: FileTree): boolean {
  const at = path.endsWith('.go') ? `/${path}`.indexOf('/vendor/') : -1;
  return at >= 0 && tree.has(`${path.slice(0, at)}vendor/modules.txt`);
}

/** The facts with which a file of a vendored module is listed, unless it is one to parse. */
export function tableFacts(text: string): FileFacts | undefined {
  return text.length >= SMALLEST_TABLE && textFacts(text).generated
    ? unparsedFacts(text, TABLE_REASON)
    : undefined;
}
