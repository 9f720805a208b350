// Play keeps its routes in a file of its own format. Each is listed with the controller that serves it.
import { indexQualifiedNames } from '../../../languages/shared/qualified-names.js';
import { append } from '../../../model/collections.js';
import type { RouteFact } from '../../../model/facts.js';
import { familyOf } from '../../../model/families.js';
import { dirOf, isWithin } from '../../../model/paths.js';
import type { CreateLinker } from '../../framework.js';
import { joinRoute } from '../../shared/routes.js';

const MAIN_FILE = /^(|.*\/)(?:conf|src\/main\/resources)\/routes$/;
/** The method, the path, and the action without its arguments. */
const ROUTE = /^[ \t]*([A-Z]+|->)[ \t]+(\/\S*)[ \t]+@?([\w.]+)/gm;
/** `$id<[0-9]+>` */
const PATTERNED = /\$(\w+)<[^>]*>/g;

export const createLinker: CreateLinker = ({ tree, documents, files }) => {
  const mains = tree.named('routes').filter((path) => MAIN_FILE.test(path));
  if (mains.length === 0) return () => undefined;
  const index = indexQualifiedNames(
    [...files.values()].filter(({ language }) => familyOf(language) === 'jvm'),
  );
  const routes = new Map<string, RouteFact[]>();

  function read(source: string, prefix: string, project: string, through: readonly string[]): void {
    const inProject = (path: string) => isWithin(path, project);
    for (const [, method = '', written = '', action = ''] of documents.text(source)?.matchAll(ROUTE) ?? []) {
      const path = joinRoute(prefix, prefix && written === '/' ? '' : written.replace(PATTERNED, ':$1'));
      const words = action.split('.');
      const name = words.pop();
      if (method === '->') {
        const included =
          name === 'Routes' ? tree.named(`${words.join('.')}.routes`).find(inProject) : undefined;
        if (included && !through.includes(included)) read(included, path, project, [...through, included]);
        continue;
      }
      const controller = words.pop() ?? '';
      const found = index.find(words.join('.'), controller).find(({ file }) => inProject(file.path));
      if (!found) continue;
      const { file, symbol } = found;
      const served = file.facts.symbols.find((each) => each.parent === controller && each.name === name);
      append(routes, file.path, {
        method,
        path,
        handler: `${controller}.${name}`,
        line: (served ?? symbol).loc.start,
      });
    }
  }

  for (const main of mains) read(main, '', dirOf(MAIN_FILE.exec(main)?.[1] ?? ''), []);
  return ({ path }) => (routes.has(path) ? { routes: routes.get(path) } : undefined);
};
