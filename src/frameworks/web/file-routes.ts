// Routes that follow from where a file is.

import { toolConfigsOf } from '../../languages/javascript/configs.js';
import { packagesOf } from '../../languages/javascript/packages.js';
import type { RouteFact } from '../../model/facts.js';
import { ancestorsOf, baseOf, relativeTo } from '../../model/paths.js';
import type { ParsedFile } from '../../model/source-file.js';
import type { CreateLinker } from '../framework.js';
import { HTTP_METHODS, joinRoute } from '../shared/routes.js';

type Answer = Omit<RouteFact, 'path'>;

interface Convention {
  /** Matches a path within the application, from `^`. Its groups, joined, give the URL. */
  place: RegExp;
  answers(file: ParsedFile): Answer[];
}

interface FileRouting {
  /** An application is a package that depends on this, or a folder with a config whose name starts so. */
  dependency: string;
  configStem: string;
  conventions: Convention[];
  /** What a config puts before all the URLs. */
  basePathIn?(config: ParsedFile): string | undefined;
}

/** Each name that a file exports, with the symbol behind it when that is the file's own. */
function exportsOf({ facts }: ParsedFile): { name: string; handler: string; line: number }[] {
  const own = facts.symbols
    .filter((symbol) => symbol.exported && !symbol.parent)
    .flatMap(({ name: handler, exportedAs = [handler], loc }) =>
      exportedAs.map((name) => ({ name, handler, line: loc.start })),
    );
  const passedOn = facts.imports
    .filter((fact) => fact.kind === 'reexport')
    .flatMap(({ names, line }) => names.map(({ name, as = name }) => ({ name: as, handler: as, line })));
  return [...own, ...passedOn];
}

export function namedAfterMethods(file: ParsedFile): Answer[] {
  return exportsOf(file).flatMap(({ name, ...rest }) =>
    HTTP_METHODS.has(name) ? { method: name, ...rest } : [],
  );
}

export function byDefaultExport(file: ParsedFile, methods = ['ALL']): Answer[] {
  const found = exportsOf(file).find(({ name }) => name === 'default');
  return found ? methods.map((method) => ({ method, handler: found.handler, line: found.line })) : [];
}

/** `(group)` and `@slot` folders arrange files without showing in the URL. */
const HIDDEN_SEGMENT = /^(?:\(.*\)|@.*|)$/;

function urlOf(match: RegExpExecArray): string {
  const path = match
    .slice(1)
    .join('')
    .replace(/(?:^|\/)index$/, '');
  return path
    .split('/')
    .filter((segment) => !HIDDEN_SEGMENT.test(segment))
    .join('/');
}

export function fileRoutes({ dependency, configStem, conventions, basePathIn }: FileRouting): CreateLinker {
  // Turns most files away before the folders above them are tried as the application's.
  const mayBePlaced = new RegExp(
    conventions.map(({ place }) => place.source.replace('^', '(?:^|/)')).join('|'),
  );
  return async (project) => {
    const packages = await packagesOf(project);
    const configIn = (folder: string) =>
      toolConfigsOf(project)
        .at(folder)
        .find(({ path }) => baseOf(path).startsWith(configStem));
    const isRoot = (folder: string) =>
      configIn(folder) || ((folder === '' || packages.at(folder)) && packages.declares(folder, dependency));

    function routesOf(file: ParsedFile, { place, answers }: Convention): RouteFact[] {
      for (const root of ancestorsOf(file.path)) {
        const match = place.exec(relativeTo(file.path, root));
        if (!match || !isRoot(root)) continue;
        const config = configIn(root);
        const path = joinRoute((config && basePathIn?.(config)) ?? '', urlOf(match));
        return answers(file).map((answer) => ({ ...answer, path }));
      }
      return [];
    }

    return (file) =>
      mayBePlaced.test(file.path)
        ? { routes: conventions.flatMap((each) => routesOf(file, each)) }
        : undefined;
  };
}
